package dev.scurry.vm;

/** Ends a script on the host's request. No script can catch it. */
public final class Interrupted extends RuntimeException {
  Interrupted() {
    super("the script was interrupted", null, false, false);
  }
}
