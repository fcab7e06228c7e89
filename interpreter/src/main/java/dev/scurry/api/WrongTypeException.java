package dev.scurry.api;

/** The host asked of a value what its type does not have, such as the integer in a table. */
public final class WrongTypeException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  WrongTypeException(String message) {
    super(message);
  }

  static WrongTypeException expected(String expectation, Object found, String where) {
    return new WrongTypeException(
        "expected " + expectation + ", found " + ValueType.of(found).description() + where);
  }
}
