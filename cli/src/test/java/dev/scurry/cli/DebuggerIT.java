package dev.scurry.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.launch.DSPLauncher;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
class DebuggerIT implements IDebugProtocolClient {
  private static final String SCRIPT =
      """
      local answer = 6 * 7
      system("cat; echo child")
      print(_version_.slice(0, 12))
      return 3
      """;

  @TempDir Path folder;

  private final ExecutorService reader = Executors.newSingleThreadExecutor();
  private final BlockingQueue<Object> events = new LinkedBlockingQueue<>();

  @SuppressWarnings("JdkObsolete") // The protocol's thread writes it and the test reads it.
  private final StringBuffer printed = new StringBuffer();

  private Path script;
  private Process process;
  private IDebugProtocolServer adapter;

  @BeforeEach
  void writeTheScript() throws IOException {
    script = Files.writeString(folder.resolve("main.nut"), SCRIPT);
  }

  @AfterEach
  void endTheProcess() {
    if (process != null) {
      process.destroyForcibly();
    }
    reader.shutdownNow();
  }

  @Test
  void launchesInTheProjectsDialectStopsAndReadsAVariable() throws Exception {
    Files.writeString(folder.resolve("scurry.json"), "{\"dialect\": \"3.0\"}");
    launch();
    assertThat(firstLocalAtTheBreakpoint()).isEqualTo("answer = 42");
    adapter.continue_(new ContinueArguments()).get();
    assertThat(((ExitedEventArguments) events.take()).getExitCode()).isEqualTo(3);
    assertThat(printed).hasToString("child\nSquirrel 3.0");
    adapter.disconnect(new DisconnectArguments()).get();
    assertThat(process.waitFor()).isZero();
    assertThat(process.getErrorStream()).isEmpty();
  }

  @Test
  void exitsWhenTheClientVanishes() throws Exception {
    launch();
    firstLocalAtTheBreakpoint();
    process.getOutputStream().close();
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void outlivesAScriptThatUsesUpTheHeap() throws Exception {
    Files.writeString(script, "::list <- null\nwhile (true) ::list = [::list, array(100)]");
    launch("-Xmx64m");
    adapter.configurationDone(new ConfigurationDoneArguments()).get();
    assertThat(((ExitedEventArguments) events.take()).getExitCode()).isEqualTo(1);
    assertThat(printed).contains("out of memory");
  }

  @Test
  void waitsForADebuggerAndGoesOnWithoutIt() throws Exception {
    process = PackagedJar.command("run", "--debug", "0", "--wait", script.toString()).start();
    process.getOutputStream().close();
    String notice = process.errorReader(UTF_8).readLine();
    assertThat(notice).startsWith("scurry run: waiting for a debugger on 127.0.0.1:");
    int port = Integer.parseInt(notice.substring(notice.lastIndexOf(':') + 1));
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      connect(socket.getInputStream(), socket.getOutputStream());
      adapter.attach(Map.of()).get();
      assertThat(firstLocalAtTheBreakpoint()).isEqualTo("answer = 42");
      adapter.disconnect(new DisconnectArguments()).get();
    }
    assertThat(process.getInputStream()).hasContent("child\nSquirrel 3.2");
    assertThat(process.waitFor()).isEqualTo(3);
  }

  @Test
  void explainsBadDebugOptions() throws Exception {
    String file = script.toString();
    assertThat(PackagedJar.run("run", "--wait", file).err()).contains("--debug");
    assertThat(PackagedJar.run("run", "--debug", "70000", file).err()).contains("is not a port");
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      PackagedJar.Result result =
          PackagedJar.run("run", "--debug", "" + taken.getLocalPort(), file);
      assertThat(result.err()).startsWith("scurry run: cannot listen on 127.0.0.1:");
      assertThat(result.status()).isEqualTo(1);
    }
  }

  @Override
  public void stopped(StoppedEventArguments event) {
    events.add(event);
  }

  @Override
  public void exited(ExitedEventArguments event) {
    events.add(event);
  }

  @Override
  public void output(OutputEventArguments event) {
    printed.append(event.getOutput());
  }

  private void launch(String... jvmOptions) throws Exception {
    ProcessBuilder command = PackagedJar.command("dap", "--stdio");
    command.command().addAll(1, List.of(jvmOptions));
    process = command.start();
    connect(process.getInputStream(), process.getOutputStream());
    adapter.launch(Map.of("program", script.toString())).get();
  }

  private void connect(InputStream in, OutputStream out) throws Exception {
    var launcher = DSPLauncher.createClientLauncher(this, in, out, reader, Function.identity());
    launcher.startListening();
    adapter = launcher.getRemoteProxy();
    adapter.initialize(new InitializeRequestArguments()).get();
  }

  private String firstLocalAtTheBreakpoint() throws Exception {
    var breakpoints = new SetBreakpointsArguments();
    breakpoints.setSource(new Source());
    breakpoints.getSource().setPath(script.toString());
    breakpoints.setBreakpoints(new SourceBreakpoint[] {new SourceBreakpoint()});
    breakpoints.getBreakpoints()[0].setLine(2);
    adapter.setBreakpoints(breakpoints).get();
    adapter.configurationDone(new ConfigurationDoneArguments()).get();

    var stack = new StackTraceArguments();
    stack.setThreadId(((StoppedEventArguments) events.take()).getThreadId());
    var scopes = new ScopesArguments();
    scopes.setFrameId(adapter.stackTrace(stack).get().getStackFrames()[0].getId());
    var locals = new VariablesArguments();
    locals.setVariablesReference(
        adapter.scopes(scopes).get().getScopes()[0].getVariablesReference());
    Variable first = adapter.variables(locals).get().getVariables()[0];
    return first.getName() + " = " + first.getValue();
  }
}
