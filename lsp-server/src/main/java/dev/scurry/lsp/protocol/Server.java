package dev.scurry.lsp.protocol;

import com.google.gson.JsonObject;
import dev.scurry.lsp.protocol.client.Client;
import dev.scurry.lsp.protocol.rpc.Connection;
import dev.scurry.lsp.protocol.rpc.Faults;
import dev.scurry.lsp.workspace.concurrent.Threads;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** The server's life, from {@code initialize} to {@code exit}. In between, a session answers. */
public final class Server {
  private final Connection connection;
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private volatile @Nullable Session session;
  private volatile boolean shutDown;

  private Server(OutputStream out) {
    connection = new Connection(out, new Lifecycle());
  }

  /**
   * Serves one client until it sends {@code exit}, closes {@code in} or dies.
   *
   * @return the exit status: 0 if the client asked for {@code shutdown} first, else 1
   */
  public static int serve(InputStream in, OutputStream out) {
    Server server = new Server(out);
    Threads.named("reader").newThread(() -> server.listen(in)).start();
    boolean orderly = server.ended.join();
    Session session = server.session;
    if (session != null) {
      session.close();
    }
    return orderly ? 0 : 1;
  }

  private void listen(InputStream in) {
    try {
      connection.listen(in);
    } finally {
      end();
    }
  }

  private void end() {
    ended.complete(shutDown);
  }

  private InitializeResult initialize(@Nullable Object params) {
    if (session != null) {
      throw Faults.of(ResponseErrorCode.InvalidRequest, "The server is already initialized.");
    }
    if (!(params instanceof JsonObject introduction)) {
      throw Faults.invalidParams("initialize needs parameters.");
    }
    Client client = new Client(connection.remote(), introduction);
    // A process id that we cannot see belongs to another container or machine.
    client
        .processId()
        .flatMap(ProcessHandle::of)
        .ifPresent(process -> process.onExit().thenRun(this::end));
    session = new Session(client);
    String version = Server.class.getPackage().getImplementationVersion();
    return new InitializeResult(Capabilities.offeredTo(client), new ServerInfo("Scurry", version));
  }

  private final class Lifecycle implements Endpoint {
    @Override
    public CompletableFuture<?> request(String method, @Nullable Object params) {
      if (method.equals("initialize")) {
        return CompletableFuture.completedFuture(initialize(params));
      }
      Session current = session;
      if (current == null) {
        throw Faults.of(ResponseErrorCode.ServerNotInitialized, "Send initialize first.");
      }
      if (shutDown) {
        throw Faults.of(ResponseErrorCode.InvalidRequest, "The server is shut down.");
      }
      if (method.equals("shutdown")) {
        shutDown = true;
        return CompletableFuture.completedFuture(null);
      }
      return current.router().request(method, params);
    }

    @Override
    public void notify(String method, @Nullable Object params) {
      Session current = session;
      if (method.equals("exit")) {
        end();
      } else if (current != null && !shutDown) {
        current.router().notification(method, params);
      }
    }
  }
}
