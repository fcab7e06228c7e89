package dev.scurry.dap.session;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.scurry.dap.client.Connection;
import dev.scurry.dap.client.Refusal;
import dev.scurry.dap.client.Verbatim;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.lsp4j.debug.CapabilitiesEventArguments;
import org.eclipse.lsp4j.jsonrpc.debug.messages.DebugNotificationMessage;
import org.eclipse.lsp4j.jsonrpc.debug.messages.DebugRequestMessage;
import org.eclipse.lsp4j.jsonrpc.debug.messages.DebugResponseMessage;
import org.eclipse.lsp4j.jsonrpc.messages.Message;

/**
 * Passes a session on to a program that serves the protocol itself, for a client that can only
 * start an adapter. The program is first told what the client has said so far. It numbers
 * breakpoints as the adapter did, so the ids that the client holds stay good.
 */
final class Relay implements AutoCloseable {
  private static final int DEFAULT_PORT = 2222;
  private static final int MAX_PORT = 0xFFFF;
  private static final int CONNECT_MILLIS = 5_000;

  private final Connection client;
  private final Socket socket = new Socket();
  private final Connection program;

  /** How many responses are still to come for requests that the adapter has answered already. */
  private final AtomicInteger echoes = new AtomicInteger();

  private final Map<String, DebugRequestMessage> unanswered = new ConcurrentHashMap<>();
  private volatile boolean hasEnded;
  private boolean isGone;

  Relay(Connection client, Attributes attributes) {
    this.client = client;
    String host = Objects.requireNonNullElse(attributes.text("host"), "127.0.0.1");
    int port = portOf(attributes);
    try {
      socket.connect(new InetSocketAddress(host, port), CONNECT_MILLIS);
      socket.setTcpNoDelay(true);
      program = new Connection(socket.getInputStream(), socket.getOutputStream());
    } catch (IOException failure) {
      close();
      String why = failure instanceof UnknownHostException ? "unknown host" : failure.getMessage();
      throw new Refusal("cannot attach to " + host + ":" + port + ": " + why);
    }
  }

  void start(List<DebugRequestMessage> answered) {
    CapabilitiesEventArguments event = new CapabilitiesEventArguments();
    event.setCapabilities(Features.declare(false));
    client.event("capabilities", event);

    echoes.set(answered.size());
    Thread reader = new Thread(this::readProgram, "scurry debug relay");
    reader.setDaemon(true);
    reader.start();
    answered.forEach(program::send);
  }

  /** Returns false if the program has gone, which leaves the request for the adapter to answer. */
  boolean forward(DebugRequestMessage request) {
    synchronized (this) {
      if (isGone) {
        return false;
      }
      unanswered.put(request.getId(), request);
    }
    program.send(request);
    return true;
  }

  /** Waits a moment for the answers that are still due. */
  synchronized void drain() {
    long deadline = System.currentTimeMillis() + CONNECT_MILLIS;
    try {
      while (!unanswered.isEmpty() && System.currentTimeMillis() < deadline) {
        wait(CONNECT_MILLIS);
      }
    } catch (InterruptedException impatient) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    hasEnded = true;
    try {
      socket.close();
    } catch (IOException ignored) {
      // It is of no more use either way.
    }
  }

  private void readProgram() {
    program.listen(this::passBack);
    synchronized (this) {
      isGone = true;
      for (DebugRequestMessage message : unanswered.values()) {
        if ("disconnect".equals(message.getMethod())) {
          client.accept(message).respond();
        } else {
          client.accept(message).fail(new Refusal("the program has closed the connection"));
        }
      }
      unanswered.clear();
      notifyAll();
    }
    if (!hasEnded) {
      client.event("terminated", null);
    }
  }

  private void passBack(Message message) {
    if (message instanceof DebugResponseMessage response) {
      if (echoes.get() > 0) {
        echoes.decrementAndGet();
        updateBreakpoints(response);
        return;
      }
      if ("disconnect".equals(response.getMethod())) {
        hasEnded = true;
      }
      client.send(response);
      answered(response.getId());
    } else if (message instanceof DebugNotificationMessage event
        && !"initialized".equals(event.getMethod())) {
      if ("terminated".equals(event.getMethod())) {
        hasEnded = true;
      }
      client.send(event);
    }
  }

  private synchronized void answered(String id) {
    unanswered.remove(id);
    notifyAll();
  }

  /** The program may place a breakpoint elsewhere than the adapter did, which saw other files. */
  private void updateBreakpoints(DebugResponseMessage response) {
    if ("setBreakpoints".equals(response.getMethod())
        && response.getResult() instanceof Verbatim result
        && result.json() instanceof JsonObject body
        && body.get("breakpoints") instanceof JsonArray breakpoints) {
      for (JsonElement breakpoint : breakpoints) {
        JsonObject event = new JsonObject();
        event.addProperty("reason", "changed");
        event.add("breakpoint", breakpoint);
        client.event("breakpoint", event);
      }
    }
  }

  private static int portOf(Attributes attributes) {
    String text = Objects.requireNonNullElse(attributes.text("port"), "" + DEFAULT_PORT).strip();
    int port = text.matches("\\d{1,5}") ? Integer.parseInt(text) : 0;
    if (port < 1 || port > MAX_PORT) {
      throw new Refusal("\"port\" must be a number from 1 to " + MAX_PORT);
    }
    return port;
  }
}
