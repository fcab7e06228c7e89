package dev.scurry.dap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.scurry.api.Dialect;
import dev.scurry.api.Program;
import dev.scurry.dap.session.Adapter;
import dev.scurry.dap.session.SetupChoice;
import dev.scurry.platform.Platform;
import dev.scurry.platform.Platforms;
import dev.scurry.platform.project.ProjectFinder;
import dev.scurry.platform.project.ProjectSettings;
import dev.scurry.platform.run.PlatformRun;
import dev.scurry.platform.run.Setup;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** A client's end of the protocol, written apart from the adapter's. It keeps all that it hears. */
final class Wire implements AutoCloseable {
  private static final long PATIENCE_MILLIS = 60_000;

  private final Socket socket;
  private final List<Json> heard = new ArrayList<>();
  private final List<Json> untaken = new ArrayList<>();
  private Thread adapter;
  private boolean hasEnded;
  private int lastSeq;

  private Wire(Socket socket) throws IOException {
    this.socket = socket;
    socket.setTcpNoDelay(true);
    start(this::read);
  }

  static Wire toPort(int port) {
    try {
      return new Wire(new Socket(InetAddress.getLoopbackAddress(), port));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** To an adapter in this process. */
  static Wire toAdapter() {
    try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Wire wire = toPort(listener.getLocalPort());
      Socket far = listener.accept();
      far.setTcpNoDelay(true);
      wire.adapter = start(() -> serve(far));
      return wire;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Sends a request, and returns its number. */
  int send(String command, Object... arguments) {
    int seq = ++lastSeq;
    sendText(
        Json.write(
            Json.of(
                "seq",
                seq,
                "type",
                "request",
                "command",
                command,
                "arguments",
                Json.of(arguments))));
    return seq;
  }

  void sendText(String message) {
    sendBytes(framed(message));
  }

  /** Answers a request of the adapter's. */
  void answer(Json request, boolean succeeds) {
    sendText(
        Json.write(
            Json.of(
                "seq",
                ++lastSeq,
                "type",
                "response",
                "request_seq",
                request.number("seq"),
                "command",
                request.text("command"),
                "success",
                succeeds,
                "message",
                succeeds ? null : "no terminal here")));
  }

  static String framed(String message) {
    return "Content-Length: " + message.getBytes(UTF_8).length + "\r\n\r\n" + message;
  }

  void sendBytes(String text) {
    try {
      socket.getOutputStream().write(text.getBytes(UTF_8));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  Json response(int seq) {
    return take(it -> "response".equals(it.text("type")) && it.number("request_seq") == seq);
  }

  /** The body of the response to a request that must succeed. */
  Json ask(String command, Object... arguments) {
    Json response = response(send(command, arguments));
    assertThat(response.is("success")).as("%s", response).isTrue();
    return response.at("body");
  }

  /** The message of the response to a request that must fail. */
  String refusal(String command, Object... arguments) {
    Json response = response(send(command, arguments));
    assertThat(response.is("success")).as("%s", response).isFalse();
    assertThat(response.text("body.error.format")).isNotBlank().doesNotContain("internal error");
    return response.text("message");
  }

  /** The next event that has one of these names. */
  Json event(String... names) {
    return take(it -> it.text("event") != null && List.of(names).contains(it.text("event")));
  }

  /** The bodies of all such events so far. */
  synchronized List<Json> events(String name) {
    return heard.stream()
        .filter(it -> name.equals(it.text("event")))
        .map(it -> it.at("body"))
        .toList();
  }

  synchronized Json take(Predicate<Json> fits) {
    long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
    for (int next = 0; ; ) {
      for (; next < untaken.size(); next++) {
        if (fits.test(untaken.get(next))) {
          return untaken.remove(next);
        }
      }
      if (hasEnded || System.currentTimeMillis() > deadline) {
        throw new AssertionError(
            "it never came; last heard: "
                + heard.subList(Math.max(heard.size() - 5, 0), heard.size()));
      }
      try {
        wait(PATIENCE_MILLIS);
      } catch (InterruptedException interrupted) {
        throw new AssertionError(interrupted);
      }
    }
  }

  /** Vanishes. The adapter must end, and must have numbered and answered properly throughout. */
  @Override
  public void close() {
    try {
      socket.close();
      if (adapter != null) {
        adapter.join(PATIENCE_MILLIS);
        assertThat(adapter.isAlive()).as("the adapter outlives its client").isFalse();
      }
    } catch (IOException | InterruptedException failure) {
      throw new AssertionError(failure);
    }
    checkNumbers();
  }

  private synchronized void checkNumbers() {
    Set<Integer> answered = new HashSet<>();
    for (int i = 0; i < heard.size(); i++) {
      Json message = heard.get(i);
      assertThat(message.number("seq")).isEqualTo(i + 1);
      if (message.text("request_seq") != null && message.number("request_seq") != 0) {
        assertThat(answered.add(message.number("request_seq"))).as("once: %s", message).isTrue();
      }
    }
  }

  private void read() {
    try {
      InputStream in = new BufferedInputStream(socket.getInputStream());
      StringBuilder header = new StringBuilder();
      for (int next = in.read(); next >= 0; next = in.read()) {
        if (header.append((char) next).toString().endsWith("\r\n\r\n")) {
          int length = Integer.parseInt(header.substring("Content-Length:".length()).strip());
          hear(new Json(JsonParser.parseString(new String(in.readNBytes(length), UTF_8))));
          header.setLength(0);
        }
      }
    } catch (IOException closed) {
      // The test is over.
    } finally {
      synchronized (this) {
        hasEnded = true;
        notifyAll();
      }
    }
  }

  private synchronized void hear(Json message) {
    heard.add(message);
    untaken.add(message);
    notifyAll();
  }

  private static void serve(Socket far) {
    try (far) {
      Adapter.serve(far.getInputStream(), far.getOutputStream(), Wire::setupOf);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Thread start(Runnable work) {
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** What the command line decides, less scurry.json and detection. */
  private static Setup setupOf(Program program, SetupChoice.Wishes wishes) throws IOException {
    var release =
        dev.scurry.syntax.Dialect.parse(
            Dialect.named("" + wishes.dialect()).orElseGet(program::detectDialect).toString());
    if (wishes.platform() == null) {
      return new Setup(program, release, null);
    }
    Platform platform = Platforms.named(wishes.platform(), wishes.folder());
    var project = ProjectFinder.around(program.file(), ProjectSettings.NONE, platform);
    var dialect = Objects.requireNonNullElse(platform.language().dialect(null), release);
    return new Setup(program, dialect, new PlatformRun(program, project, wishes.options()));
  }
}
