package dev.scurry.cli;

/** The exit statuses that every subcommand shares. */
final class ExitStatus {
  static final int OK = 0;
  static final int ERRORS = 1;
  static final int BAD_USAGE = 2;

  /** What a shell reports of a program that SIGPIPE ended. */
  static final int CLOSED_PIPE = 141;

  private ExitStatus() {}
}
