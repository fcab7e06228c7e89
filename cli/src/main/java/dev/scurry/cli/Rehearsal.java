package dev.scurry.cli;

/** Does a little of everything, so that the JVM archives the classes that real use will load. */
final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] args) {
    ScurryCommand.commandLine().execute("--help");
  }
}
