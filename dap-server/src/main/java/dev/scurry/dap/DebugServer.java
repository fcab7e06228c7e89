package dev.scurry.dap;

import dev.scurry.api.Squirrel;
import dev.scurry.dap.session.Adapter;
import dev.scurry.dap.session.SharedVm;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Serves the Debug Adapter Protocol for a VM on a socket, to one client at a time.
 *
 * <pre>{@code
 * DebugServer server = DebugServer.listen(vm, 2222);
 * }</pre>
 *
 * <p>The host goes on using the VM as before. At a breakpoint, its call into the script waits until
 * the user resumes. The server's own threads are daemons.
 */
public final class DebugServer implements AutoCloseable {
  private static final int FAREWELL_MILLIS = 1_000;

  private final ServerSocket listener;
  private final SharedVm vm;
  private final Map<Socket, Thread> clients = new ConcurrentHashMap<>();

  private DebugServer(ServerSocket listener, Squirrel vm) {
    this.listener = listener;
    this.vm = new SharedVm(vm);
  }

  /**
   * Listens on the loopback address, which only programs on this machine can reach.
   *
   * @param port 0 for any that is free
   */
  public static DebugServer listen(Squirrel vm, int port) throws IOException {
    return listen(vm, new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
  }

  /**
   * Listens on an address. The protocol has no authentication: whoever reaches it can run any code
   * that a script could.
   */
  public static DebugServer listen(Squirrel vm, InetSocketAddress address) throws IOException {
    ServerSocket listener = new ServerSocket();
    try {
      listener.bind(address);
    } catch (IOException failure) {
      listener.close();
      throw failure;
    }
    DebugServer server = new DebugServer(listener, vm);
    startDaemon(server::acceptClients, "scurry debug server");
    return server;
  }

  /** Where it listens. */
  public InetSocketAddress address() {
    return new InetSocketAddress(listener.getInetAddress(), listener.getLocalPort());
  }

  /** Waits until a client has attached and set its breakpoints, or the server is closed. */
  public void awaitClient() throws InterruptedException {
    vm.awaitClient();
  }

  /** As {@link #close()}, but first tells the client the status with which the program ended. */
  public void close(int exitStatus) {
    shutDown(exitStatus);
  }

  /** Stops listening, and ends the client's session. A script that was stopped goes on. */
  @Override
  public void close() {
    shutDown(null);
  }

  private void shutDown(@Nullable Integer exitStatus) {
    closeQuietly(listener);
    vm.close(exitStatus);
    clients.forEach(DebugServer::dismiss);
  }

  /** A client that is told of the end still sends {@code disconnect}, and expects an answer. */
  private static void dismiss(Socket client, Thread serving) {
    try {
      serving.join(FAREWELL_MILLIS);
    } catch (InterruptedException impatient) {
      Thread.currentThread().interrupt();
    }
    closeQuietly(client);
  }

  private void acceptClients() {
    try {
      while (true) {
        Socket client = listener.accept();
        startDaemon(() -> serve(client), "scurry debug client");
      }
    } catch (IOException closed) {
      // This is how close() ends the loop.
    }
  }

  private void serve(Socket client) {
    clients.put(client, Thread.currentThread());
    try (client) {
      client.setTcpNoDelay(true);
      Adapter.serve(client.getInputStream(), client.getOutputStream(), vm);
    } catch (IOException gone) {
      // The next client can have its turn.
    } finally {
      clients.remove(client);
    }
  }

  private static void startDaemon(Runnable work, String name) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
  }

  private static void closeQuietly(Closeable socket) {
    try {
      socket.close();
    } catch (IOException ignored) {
      // It is of no more use either way.
    }
  }
}
