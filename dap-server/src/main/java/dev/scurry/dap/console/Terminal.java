package dev.scurry.dap.console;

import dev.scurry.dap.client.Client;
import dev.scurry.dap.client.FilePaths;
import dev.scurry.dap.client.Refusal;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.debug.RunInTerminalRequestArguments;
import org.eclipse.lsp4j.debug.RunInTerminalRequestArgumentsKind;
import org.jspecify.annotations.Nullable;

/**
 * A terminal of the editor's, reached through a {@link TerminalEnd} that the editor starts in it.
 */
public final class Terminal implements Console {
  private static final int PATIENCE_SECONDS = 60;
  private static final int LOOK_MILLIS = 100;
  private static final int GREETING_MILLIS = 2_000;

  private final Client client;
  private final RunInTerminalRequestArguments request = new RunInTerminalRequestArguments();
  private final String secret = UUID.randomUUID().toString();
  private final Typed input;
  private final Runnable onHangUp;
  private volatile @Nullable Socket socket;
  private volatile boolean isClosed;

  private final OutputStream output =
      new OutputStream() {
        @Override
        public void write(int oneByte) {
          write(new byte[] {(byte) oneByte}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int count) {
          try {
            Objects.requireNonNull(socket).getOutputStream().write(bytes, offset, count);
          } catch (IOException gone) {
            // The reader finds that out too, and ends the program.
          }
        }
      };

  /**
   * @param poll lets the script be paused or ended while it waits for input
   * @param onHangUp runs when the user closes the terminal, or presses Ctrl+C in it
   */
  public Terminal(
      Client client,
      RunInTerminalRequestArgumentsKind kind,
      String title,
      Path folder,
      Runnable poll,
      Runnable onHangUp) {
    this.client = client;
    this.onHangUp = onHangUp;
    input = new Typed(poll);
    request.setKind(kind);
    request.setTitle(title);
    request.setCwd(FilePaths.textOf(folder));
    request.setEnv(Map.of(TerminalEnd.SECRET, secret));
  }

  @Override
  public InputStream input() {
    return input;
  }

  @Override
  public OutputStream output() {
    return output;
  }

  @Override
  public OutputStream errors() {
    return output;
  }

  @Override
  public void open() {
    if (socket != null) {
      return;
    }
    try (ServerSocket listener = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      listener.setSoTimeout(LOOK_MILLIS);
      request.setArgs(commandFor(listener.getLocalPort()));
      Socket connected = await(listener, client.ask("runInTerminal", request));
      socket = connected;
      Thread reader = new Thread(() -> read(connected), "scurry terminal");
      reader.setDaemon(true);
      reader.start();
    } catch (IOException | URISyntaxException failure) {
      throw new Refusal("The terminal did not start: " + failure.getMessage());
    }
  }

  @Override
  public void close() {
    isClosed = true;
    Socket open = socket;
    try {
      if (open != null) {
        open.close();
      }
    } catch (IOException ignored) {
      // It is of no more use either way.
    }
  }

  private Socket await(ServerSocket listener, CompletableFuture<Boolean> answer)
      throws IOException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!isClosed && System.nanoTime() - deadline < 0) {
      try {
        answer.getNow(true);
        Socket caller = listener.accept();
        if (knowsSecret(caller)) {
          return caller;
        }
        caller.close();
      } catch (SocketTimeoutException notYet) {
        // Look at the editor's answer and the clock again.
      } catch (CompletionException refused) {
        throw new IOException(Objects.requireNonNull(refused.getCause()).getMessage(), refused);
      }
    }
    throw new IOException(
        isClosed
            ? "the program was ended first"
            : "nothing was heard of it in " + PATIENCE_SECONDS + " seconds");
  }

  /** Any program on this machine can reach the port. */
  private boolean knowsSecret(Socket caller) {
    try {
      caller.setSoTimeout(GREETING_MILLIS);
      boolean knows = new DataInputStream(caller.getInputStream()).readUTF().equals(secret);
      caller.setSoTimeout(0);
      caller.setTcpNoDelay(true);
      return knows;
    } catch (IOException stranger) {
      return false;
    }
  }

  private void read(Socket connected) {
    try {
      DataInputStream in = new DataInputStream(connected.getInputStream());
      while (true) {
        input.add(in.readNBytes(in.readUnsignedShort()));
      }
    } catch (IOException | InterruptedException gone) {
      if (!isClosed) {
        onHangUp.run();
      }
    }
  }

  private static String[] commandFor(int port) throws URISyntaxException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Path code =
        Path.of(TerminalEnd.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    return new String[] {
      java.toString(),
      "-XX:+UseSerialGC",
      "-cp",
      FilePaths.textOf(code),
      TerminalEnd.class.getName(),
      String.valueOf(port)
    };
  }
}
