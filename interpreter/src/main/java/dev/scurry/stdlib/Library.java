package dev.scurry.stdlib;

/** The optional libraries, in the order in which the C interpreter registers them. */
public enum Library {
  BLOB,
  IO,
  SYSTEM,
  MATH,
  STRING
}
