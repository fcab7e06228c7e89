package dev.scurry.cli;

/** The entry point of {@code scurry.jar}. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(execute(args));
  }

  /** What editors launch skips picocli, which takes longer to start than the server does. */
  private static int execute(String[] args) {
    if (isBare("lsp", args)) {
      return new LspCommand().call();
    }
    return ScurryCommand.commandLine().execute(args);
  }

  private static boolean isBare(String server, String[] args) {
    return (args.length == 1 || (args.length == 2 && args[1].equals("--stdio")))
        && args[0].equals(server);
  }
}
