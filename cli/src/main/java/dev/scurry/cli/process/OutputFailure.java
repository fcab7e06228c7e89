package dev.scurry.cli.process;

import java.io.IOException;

/**
 * Standard output can take no more. This ends a script as SIGPIPE ends a C program: unchecked, so
 * that it passes through {@code print} and every {@code catch} clause.
 */
public final class OutputFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean isClosedPipe;

  OutputFailure(IOException cause, boolean isClosedPipe) {
    super(cause.getMessage(), cause, false, false);
    this.isClosedPipe = isClosedPipe;
  }

  /** Says what happened, unless the reader only had enough, and returns the exit status. */
  public int report() {
    if (isClosedPipe) {
      return ExitStatus.CLOSED_PIPE;
    }
    System.err.println("scurry: cannot write to standard output: " + getMessage());
    return ExitStatus.ERRORS;
  }
}
