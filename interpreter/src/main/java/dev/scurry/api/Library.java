package dev.scurry.api;

/**
 * A part of the standard library that a host can give to scripts or keep from them. The base
 * library and the default delegates are always there.
 */
public enum Library {
  /** {@code sqrt}, {@code rand}, {@code PI} and the like. */
  MATH(dev.scurry.stdlib.Library.MATH),
  /** {@code format}, {@code split}, {@code regexp} and the like. */
  STRING(dev.scurry.stdlib.Library.STRING),
  /** The {@code blob} class and its conversions. */
  BLOB(dev.scurry.stdlib.Library.BLOB),
  /** {@code file}, {@code dofile} and the standard streams: scripts can read and write files. */
  IO(dev.scurry.stdlib.Library.IO),
  /** The clock, {@code getenv}, {@code remove} and {@code system}: scripts can run programs. */
  SYSTEM(dev.scurry.stdlib.Library.SYSTEM);

  final dev.scurry.stdlib.Library internal;

  Library(dev.scurry.stdlib.Library internal) {
    this.internal = internal;
  }
}
