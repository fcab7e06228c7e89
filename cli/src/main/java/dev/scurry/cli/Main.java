package dev.scurry.cli;

/** The entry point of {@code scurry.jar}. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(ScurryCommand.commandLine().execute(args));
  }
}
