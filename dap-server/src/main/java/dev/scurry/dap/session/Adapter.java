package dev.scurry.dap.session;

import dev.scurry.dap.client.Client;
import dev.scurry.dap.client.Connection;
import dev.scurry.dap.client.Refusal;
import dev.scurry.dap.client.Request;
import dev.scurry.dap.relay.Relay;
import dev.scurry.dap.relay.Remote;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.jsonrpc.debug.messages.DebugRequestMessage;
import org.jspecify.annotations.Nullable;

/** Serves one client, from its {@code initialize} until it disconnects or vanishes. */
public final class Adapter {

  private final Connection connection;
  private final DebugSession.Role role;
  private final List<Request> setUp = new ArrayList<>();
  private @Nullable DebugSession session;
  private @Nullable Relay relay;

  private Adapter(InputStream in, OutputStream out, DebugSession.Role role) {
    connection = new Connection(in, out);
    this.role = role;
  }

  /** For a client that launches a program, or names the port of one that runs. */
  public static void serve(InputStream in, OutputStream out, SetupChoice setups) {
    new Adapter(in, out, new DebugSession.Role.Launcher(setups)).run();
  }

  /** For a client that attaches to this VM. */
  public static void serve(InputStream in, OutputStream out, SharedVm vm) {
    new Adapter(in, out, new DebugSession.Role.Host(vm)).run();
  }

  private void run() {
    try {
      // A port is open to strangers. The editor that started this process is none, so it may go on.
      while (!connection.listen(this::receive) && role instanceof DebugSession.Role.Launcher) {
        connection
            .accept(new DebugRequestMessage())
            .fail(new Refusal("a message must start with a valid Content-Length header"));
      }
    } finally {
      if (session != null) {
        session.close();
      }
      if (relay != null) {
        relay.close();
      }
    }
  }

  private void receive(DebugRequestMessage received) {
    Request request = connection.accept(received);
    if (relay != null && !relay.isOver()) {
      relay.forward(request);
      if (request.command().equals("disconnect")) {
        relay.awaitEnd();
        request.respond();
        connection.stopListening();
      }
      return;
    }
    request.handle(() -> dispatch(request));
  }

  private void dispatch(Request request) {
    if (request.command().equals("initialize")) {
      initialize(request);
    } else if (session == null && request.command().equals("disconnect")) {
      request.respond();
      connection.stopListening();
    } else if (session == null) {
      throw new Refusal("the first request must be 'initialize'");
    } else if (request.command().equals("attach")
        && role instanceof DebugSession.Role.Launcher
        && !session.hasProgram()) {
      Remote remote = new Attributes(request.json()).remote();
      if (relay != null) {
        relay.close();
      }
      relay =
          new Relay(
              session.client,
              remote,
              request,
              setUp,
              connection.gson().toJsonTree(Features.declare(true)));
    } else {
      session.handle(request);
    }
    if (Relay.isSetUp(request.command()) && session != null && !session.hasProgram()) {
      setUp.add(request);
    }
  }

  private void initialize(Request request) {
    if (session != null) {
      throw new Refusal("'initialize' may be sent only once");
    }
    Client client = new Client(connection, request.arguments(InitializeRequestArguments.class));
    session = new DebugSession(connection, client, role);
    request.respond(Features.declare(role instanceof DebugSession.Role.Launcher));
    connection.event("initialized", null);
  }
}
