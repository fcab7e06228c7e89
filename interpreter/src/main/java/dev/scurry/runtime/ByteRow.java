package dev.scurry.runtime;

/** The host data of a blob, whose bytes the VM reads and writes without calling a metamethod. */
public interface ByteRow {
  /** Its own array, which may be longer than it is. */
  byte[] bytes();

  long length();
}
