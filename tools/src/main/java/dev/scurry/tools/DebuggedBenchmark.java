package dev.scurry.tools;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.eclipse.lsp4j.debug.launch.DSPLauncher;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "debugged",
    description = "Times scripts under the debugger, with an unreached breakpoint, against `run`.")
final class DebuggedBenchmark implements Callable<Integer> {
  private static final String UNREACHED = "if (vargv.len() > 0)\n  print(\"unreached\")\n";
  private static final int UNREACHED_LINE = 2;

  @Option(names = "--runs", description = "Default: 5.")
  int runs = 5;

  @Parameters(description = "Scripts, each with a .out file. Default: testdata/benchmarks.")
  List<Path> scripts = List.of();

  @Override
  public Integer call() throws IOException {
    Ratios ratios = new Ratios("debugged", "plain");
    boolean allRight = true;
    for (Workload workload : Workload.of(scripts)) {
      try (Scratch scratch = Scratch.create()) {
        Path script = scratch.write("main.nut", UNREACHED + Files.readString(workload.script()));
        Contestant debugged = new Contestant(() -> debug(script));
        Contestant plain = Contestant.of(Checkout.scurry("run", script.toString()));
        allRight &= Contestant.race(runs, workload.expected(), debugged, plain);
        ratios.add(workload.name(), debugged.medianMillis(), plain.medianMillis());
      }
    }
    ratios.summarize();
    return allRight ? 0 : 1;
  }

  /** A whole session, from the start of the adapter to the end of the script. */
  private static String debug(Path script) throws IOException {
    Process adapter = Checkout.scurry("dap").redirectError(Redirect.INHERIT).start();
    try {
      Console console = new Console();
      Launcher<IDebugProtocolServer> launcher =
          DSPLauncher.createClientLauncher(
              console, adapter.getInputStream(), adapter.getOutputStream());
      launcher.startListening();
      IDebugProtocolServer server = launcher.getRemoteProxy();
      InitializeRequestArguments client = new InitializeRequestArguments();
      client.setAdapterID("squirrel");
      server.initialize(client).join();
      server.launch(Map.of("program", script.toString()));
      server.setBreakpoints(breakpointIn(script)).join();
      server.configurationDone(new ConfigurationDoneArguments());
      CompletableFuture.anyOf(console.ended, adapter.onExit()).join();
      return console.printed.toString();
    } finally {
      adapter.getOutputStream().close();
    }
  }

  private static SetBreakpointsArguments breakpointIn(Path script) {
    Source source = new Source();
    source.setPath(script.toString());
    SourceBreakpoint breakpoint = new SourceBreakpoint();
    breakpoint.setLine(UNREACHED_LINE);
    SetBreakpointsArguments arguments = new SetBreakpointsArguments();
    arguments.setSource(source);
    arguments.setBreakpoints(new SourceBreakpoint[] {breakpoint});
    return arguments;
  }

  /** Public, as the protocol library calls it by reflection. */
  public static final class Console implements IDebugProtocolClient {
    private final StringBuilder printed = new StringBuilder();
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

    @Override
    public void output(OutputEventArguments event) {
      printed.append(event.getOutput());
    }

    @Override
    public void terminated(TerminatedEventArguments event) {
      ended.complete(true);
    }
  }
}
