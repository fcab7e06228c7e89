package dev.scurry.dap.console;

import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;

/**
 * The small process that the editor starts in its terminal. It copies bytes to and from the
 * adapter, in which the program runs, so that all of the debugger works as without a terminal.
 */
public final class TerminalEnd {
  /** The environment variable that holds the proof of who it is. */
  static final String SECRET = "SCURRY_TERMINAL";

  static final int PIECE_BYTES = 4096;

  private TerminalEnd() {}

  /** The one argument is the adapter's port. */
  public static void main(String[] arguments) {
    try (Socket adapter =
        new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(arguments[0]))) {
      DataOutputStream out = new DataOutputStream(adapter.getOutputStream());
      out.writeUTF(String.valueOf(System.getenv(SECRET)));
      Thread typist = new Thread(() -> sendInput(out));
      typist.setDaemon(true);
      typist.start();
      adapter.getInputStream().transferTo(new FileOutputStream(FileDescriptor.out));
    } catch (IOException gone) {
      // The session has ended, which the editor shows.
    }
  }

  /** Each piece goes with its length, so that the input's end differs from the terminal's. */
  private static void sendInput(DataOutputStream out) {
    byte[] piece = new byte[PIECE_BYTES];
    try {
      for (int count = System.in.read(piece); count > 0; count = System.in.read(piece)) {
        out.writeShort(count);
        out.write(piece, 0, count);
      }
      out.writeShort(0);
    } catch (IOException gone) {
      // The main thread finds that out too.
    }
  }
}
