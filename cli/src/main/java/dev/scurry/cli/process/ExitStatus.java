package dev.scurry.cli.process;

/** The exit statuses that every subcommand shares. */
public final class ExitStatus {
  public static final int OK = 0;
  public static final int ERRORS = 1;
  public static final int BAD_USAGE = 2;

  /** What a shell reports of a program that SIGPIPE ended. */
  static final int CLOSED_PIPE = 141;

  private ExitStatus() {}
}
