package dev.scurry.api;

import java.util.Optional;

/** A version of Squirrel: its syntax, its built-ins and its behaviour. */
public enum Dialect {
  /** Squirrel 2.2. */
  V2_2(dev.scurry.syntax.Dialect.V2_2),
  /** Squirrel 3.0. */
  V3_0(dev.scurry.syntax.Dialect.V3_0),
  /** Squirrel 3.1. */
  V3_1(dev.scurry.syntax.Dialect.V3_1),
  /** Squirrel 3.2. */
  V3_2(dev.scurry.syntax.Dialect.V3_2);

  final dev.scurry.syntax.Dialect internal;

  Dialect(dev.scurry.syntax.Dialect internal) {
    this.internal = internal;
  }

  /** The dialect with a name such as {@code 3.1}. {@code 2} means 2.2, and {@code 3} means 3.2. */
  public static Optional<Dialect> named(String name) {
    dev.scurry.syntax.Dialect found = dev.scurry.syntax.Dialect.parse(name);
    return found == null ? Optional.empty() : Optional.of(of(found));
  }

  static Dialect of(dev.scurry.syntax.Dialect internal) {
    return values()[internal.version().ordinal()];
  }

  /** The dialect's name, such as {@code 3.2}. */
  @Override
  public String toString() {
    return internal.label();
  }
}
