package dev.scurry.api;

import dev.scurry.runtime.Type;
import java.util.Locale;

/** The type of a value. These are the {@code OT_*} constants of the C API. */
public enum ValueType {
  /** {@code null}. */
  NULL,
  /** A 64-bit integer. */
  INTEGER,
  /** A 32-bit float. */
  FLOAT,
  /** {@code true} or {@code false}. */
  BOOL,
  /** An immutable string of bytes. */
  STRING,
  /** A table. */
  TABLE,
  /** An array. */
  ARRAY,
  /** A Java object that can have a delegate, a type tag and a release hook. */
  USER_DATA,
  /** A function written in Squirrel. */
  CLOSURE,
  /** A function written in Java. */
  NATIVE_CLOSURE,
  /** A call of a function that yields. */
  GENERATOR,
  /** A Java object that scripts can only pass around. */
  USER_POINTER,
  /** A Squirrel thread, which is a coroutine and no Java thread. */
  THREAD,
  /** A class. */
  CLASS,
  /** An instance of a class. */
  INSTANCE,
  /** A weak reference. */
  WEAK_REF;

  static ValueType of(Object value) {
    return of(Type.of(value));
  }

  static ValueType of(Type type) {
    return switch (type) {
      case NULL -> NULL;
      case INTEGER -> INTEGER;
      case FLOAT -> FLOAT;
      case BOOL -> BOOL;
      case STRING -> STRING;
      case TABLE -> TABLE;
      case ARRAY -> ARRAY;
      case USERDATA -> USER_DATA;
      case CLOSURE, PROTOTYPE -> CLOSURE;
      case NATIVE_FUNCTION -> NATIVE_CLOSURE;
      case GENERATOR -> GENERATOR;
      case USER_POINTER -> USER_POINTER;
      case THREAD -> THREAD;
      case CLASS -> CLASS;
      case INSTANCE -> INSTANCE;
      case WEAKREF -> WEAK_REF;
    };
  }

  /** The type in words, for a message. */
  String description() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
