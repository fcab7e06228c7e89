package dev.scurry.cli;

import dev.scurry.api.ScriptInterruptedException;
import dev.scurry.api.Squirrel;
import dev.scurry.cli.process.ExitStatus;
import dev.scurry.dap.DebugServer;
import dev.scurry.platform.run.Setup;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of {@code run} that let a debugger attach. */
final class DebugOptions {
  private static final int MAX_PORT = 0xFFFF;

  @Option(
      names = "--debug",
      required = true,
      paramLabel = "[HOST:]PORT",
      converter = Address.class,
      description = "Lets a debugger attach. It listens on loopback unless a host is named.")
  InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

  @Option(names = "--wait", description = "Waits for the debugger before the first line.")
  boolean waits;

  /** Runs the program while it listens, and returns its exit status. */
  int run(Setup setup, Squirrel vm) throws IOException {
    DebugServer server = listen(vm);
    int status = ExitStatus.ERRORS;
    try {
      String state = waits ? "waiting" : "listening";
      System.err.println("scurry run: " + state + " for a debugger on " + text(server.address()));
      if (waits) {
        server.awaitClient();
      }
      status = setup.run(vm);
    } catch (ScriptInterruptedException | InterruptedException ended) {
      System.err.println("scurry run: the debugger ended the program");
    } finally {
      server.close(status);
    }
    return status;
  }

  private DebugServer listen(Squirrel vm) throws IOException {
    try {
      return DebugServer.listen(vm, address);
    } catch (IOException failure) {
      throw new IOException(
          "scurry run: cannot listen on " + text(address) + ": " + failure.getMessage(), failure);
    }
  }

  private static String text(InetSocketAddress address) {
    String host = address.getAddress().getHostAddress();
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + address.getPort();
  }

  static final class Address implements ITypeConverter<InetSocketAddress> {
    @Override
    public InetSocketAddress convert(String text) {
      int colon = text.lastIndexOf(':');
      String port = text.substring(colon + 1);
      if (!port.matches("\\d{1,5}") || Integer.parseInt(port) > MAX_PORT) {
        throw new TypeConversionException("'" + port + "' is not a port from 0 to " + MAX_PORT);
      }
      InetSocketAddress address =
          colon <= 0
              ? new InetSocketAddress(InetAddress.getLoopbackAddress(), Integer.parseInt(port))
              : new InetSocketAddress(text.substring(0, colon), Integer.parseInt(port));
      if (address.isUnresolved()) {
        throw new TypeConversionException("the host '" + address.getHostString() + "' is unknown");
      }
      return address;
    }
  }
}
