package dev.scurry.cli;

import dev.scurry.cli.process.Utf8Restart;
import dev.scurry.cli.process.WindowsArguments;
import java.io.IOException;

/** The entry point of {@code scurry.jar}. */
public final class Main {
  private Main() {}

  public static void main(String[] given) throws IOException, InterruptedException {
    String variable = System.getProperty("scurry.arguments");
    String[] args = variable == null ? given : WindowsArguments.restore(given, variable);
    System.exit(Utf8Restart.isNeeded(args) ? Utf8Restart.run() : execute(args));
  }

  /** Everyday command lines skip picocli, which takes longer to start than their work does. */
  static int execute(String... args) {
    if (isBare("lsp", args)) {
      return new LspCommand().call();
    }
    if (isBare("dap", args)) {
      return new DapCommand().call();
    }
    ScriptRun run = ScriptRun.parse(args);
    return run != null ? run.execute() : ScurryCommand.commandLine().execute(args);
  }

  private static boolean isBare(String server, String[] args) {
    return (args.length == 1 || (args.length == 2 && args[1].equals("--stdio")))
        && args[0].equals(server);
  }
}
