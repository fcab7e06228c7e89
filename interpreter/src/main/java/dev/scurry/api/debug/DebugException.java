package dev.scurry.api.debug;

/** Code that a debugger was given can't be read, compiled or run. The message is for its user. */
public final class DebugException extends Exception {
  private static final long serialVersionUID = 1;

  DebugException(String message) {
    super(message, null, false, false);
  }
}
