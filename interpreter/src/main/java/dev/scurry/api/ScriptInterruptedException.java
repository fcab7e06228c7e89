package dev.scurry.api;

/**
 * {@link Squirrel#interrupt} ended the script. No {@code catch} clause or error handler of the
 * script has run, and the VM can be used again.
 */
public final class ScriptInterruptedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ScriptInterruptedException() {
    super("the script was interrupted");
  }
}
