package dev.scurry.runtime;

/** The types of values. Their order gives the bits of a type mask, which scripts can see. */
public enum Type {
  NULL("null"),
  INTEGER("integer"),
  FLOAT("float"),
  BOOL("bool"),
  STRING("string"),
  TABLE("table"),
  ARRAY("array"),
  USERDATA("userdata"),
  CLOSURE("function"),
  NATIVE_FUNCTION("function"),
  GENERATOR("generator"),
  USER_POINTER("userdata"),
  THREAD("thread"),
  /** No value has this type; it holds its place in the mask. */
  PROTOTYPE("function"),
  CLASS("class"),
  INSTANCE("instance"),
  WEAKREF("weakref");

  private final SqString label;

  Type(String label) {
    this.label = SqString.of(label);
  }

  public static Type of(Object value) {
    if (value instanceof SqString) {
      return STRING;
    }
    if (value instanceof Long) {
      return INTEGER;
    }
    // A test costs less than a virtual call whose target varies.
    if (value instanceof Table) {
      return TABLE;
    }
    if (value instanceof SqArray) {
      return ARRAY;
    }
    if (value instanceof Instance) {
      return INSTANCE;
    }
    if (value instanceof Closure) {
      return CLOSURE;
    }
    if (value instanceof HeapObject object) {
      return object.type();
    }
    if (value instanceof Number) {
      return FLOAT;
    }
    return value instanceof Boolean ? BOOL : NULL;
  }

  /** What {@code type(value)} answers. */
  public SqString label() {
    return label;
  }

  public int bit() {
    return 1 << ordinal();
  }

  @Override
  public String toString() {
    return label.toString();
  }
}
