package dev.scurry.runtime;

import org.jspecify.annotations.Nullable;

/** The operations that a class or a delegate can override. */
public enum Metamethod {
  ADD("_add"),
  SUBTRACT("_sub"),
  MULTIPLY("_mul"),
  DIVIDE("_div"),
  MODULO("_modulo"),
  NEGATE("_unm"),
  GET("_get"),
  SET("_set"),
  NEW_SLOT("_newslot"),
  DELETE_SLOT("_delslot"),
  TYPEOF("_typeof"),
  NEXT_INDEX("_nexti"),
  COMPARE("_cmp"),
  CALL("_call"),
  CLONED("_cloned"),
  TO_STRING("_tostring"),
  NEW_MEMBER("_newmember"),
  INHERITED("_inherited");

  private static final Metamethod[] ALL = values();

  private final SqString key;

  Metamethod(String key) {
    this.key = SqString.of(key);
  }

  public static @Nullable Metamethod named(Object key) {
    if (key instanceof SqString name && name.length() > 0 && name.byteAt(0) == '_') {
      for (Metamethod metamethod : ALL) {
        if (metamethod.key.equals(name)) {
          return metamethod;
        }
      }
    }
    return null;
  }

  public SqString key() {
    return key;
  }
}
