package dev.scurry.replay;

/**
 * What a debugger's evaluation took from the world. It has a tape of its own, so that a look leaves
 * no trace on the program's, and a change can be made again.
 */
public final class Aside {
  final Tape tape;
  final int firstSerial;
  boolean hasRun;
  private long bytes;

  public Aside(Recording recording) {
    tape = new Tape(this::count);
    firstSerial = recording.nextAside;
  }

  /** The memory that it takes to keep. */
  public long bytes() {
    return bytes;
  }

  private boolean count(long more) {
    bytes += more;
    return bytes < (long) Recording.MAX_MEGABYTES << 20;
  }
}
