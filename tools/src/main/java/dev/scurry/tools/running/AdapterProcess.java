package dev.scurry.tools.running;

import dev.scurry.tools.harness.Checkout;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.DataBreakpoint;
import org.eclipse.lsp4j.debug.DataBreakpointInfoArguments;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.ReverseContinueArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetDataBreakpointsArguments;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StepBackArguments;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.StoppedEventArgumentsReason;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.eclipse.lsp4j.debug.launch.DSPLauncher;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.eclipse.lsp4j.jsonrpc.Launcher;

/**
 * A debug adapter in a process of its own, with one breakpoint. Each move returns when the program
 * stands again.
 */
final class AdapterProcess implements AutoCloseable {
  private final Process adapter = Checkout.scurry("dap").redirectError(Redirect.INHERIT).start();
  private final Listener listener = new Listener();
  private final IDebugProtocolServer server;
  private final Path script;

  AdapterProcess(Path script, int breakpointLine) throws IOException {
    this.script = script;
    Launcher<IDebugProtocolServer> launcher =
        DSPLauncher.createClientLauncher(
            listener, adapter.getInputStream(), adapter.getOutputStream());
    launcher.startListening();
    server = launcher.getRemoteProxy();
    InitializeRequestArguments client = new InitializeRequestArguments();
    client.setAdapterID("scurry");
    server.initialize(client).join();
    Source source = new Source();
    source.setPath(script.toString());
    SourceBreakpoint breakpoint = new SourceBreakpoint();
    breakpoint.setLine(breakpointLine);
    SetBreakpointsArguments arguments = new SetBreakpointsArguments();
    arguments.setSource(source);
    arguments.setBreakpoints(new SourceBreakpoint[] {breakpoint});
    server.setBreakpoints(arguments).join();
    server.configurationDone(new ConfigurationDoneArguments()).join();
  }

  void launch(boolean noDebug) {
    await(server.launch(Map.of("program", script.toString(), "noDebug", noDebug)));
  }

  void stepBack() {
    StepBackArguments arguments = new StepBackArguments();
    arguments.setThreadId(1);
    await(server.stepBack(arguments));
  }

  void reverseContinue() {
    ReverseContinueArguments arguments = new ReverseContinueArguments();
    arguments.setThreadId(1);
    await(server.reverseContinue(arguments));
  }

  void watch(String expression) {
    StackTraceArguments thread = new StackTraceArguments();
    thread.setThreadId(1);
    DataBreakpointInfoArguments question = new DataBreakpointInfoArguments();
    question.setName(expression);
    question.setFrameId(server.stackTrace(thread).join().getStackFrames()[0].getId());
    DataBreakpoint breakpoint = new DataBreakpoint();
    breakpoint.setDataId(
        Objects.requireNonNull(server.dataBreakpointInfo(question).join().getDataId()));
    SetDataBreakpointsArguments arguments = new SetDataBreakpointsArguments();
    arguments.setBreakpoints(new DataBreakpoint[] {breakpoint});
    server.setDataBreakpoints(arguments).join();
  }

  String printed() {
    return listener.printed.toString();
  }

  /** Of all its threads, the JVM's compilers included. */
  Duration processorTime() {
    return adapter.info().totalCpuDuration().orElseThrow();
  }

  @Override
  public void close() throws IOException {
    adapter.getOutputStream().close();
  }

  private void await(CompletableFuture<?> response) {
    response.join();
    CompletableFuture.anyOf(listener.halt, adapter.onExit()).join();
    listener.halt = new CompletableFuture<>();
  }

  /** Public, as the protocol library calls it by reflection. */
  public static final class Listener implements IDebugProtocolClient {
    private final StringBuilder printed = new StringBuilder();
    private volatile CompletableFuture<Boolean> halt = new CompletableFuture<>();

    @Override
    public void output(OutputEventArguments event) {
      printed.append(event.getOutput());
    }

    @Override
    public void stopped(StoppedEventArguments event) {
      // A way back that fails stops where it began, and must not be timed as one that worked.
      if (event.getReason().equals(StoppedEventArgumentsReason.PAUSE)) {
        halt.completeExceptionally(new IllegalStateException("going back failed: " + printed));
      }
      halt.complete(true);
    }

    @Override
    public void terminated(TerminatedEventArguments event) {
      halt.complete(true);
    }
  }
}
