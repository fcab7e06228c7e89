package dev.scurry.stdlib;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;

/** The process's standard output, buffered as in C: by lines on a terminal, else by blocks. */
final class ProcessOutput extends BufferedOutputStream {
  @SuppressWarnings("SystemConsoleNull") // A wrong guess on a newer Java only costs flushes.
  private final boolean isTerminal = System.console() != null;

  ProcessOutput() {
    super(new FileOutputStream(FileDescriptor.out));
  }

  @Override
  public synchronized void write(byte[] bytes, int start, int length) throws IOException {
    super.write(bytes, start, length);
    for (int i = start + length - 1; isTerminal && i >= start; i--) {
      if (bytes[i] == '\n') {
        flush();
        return;
      }
    }
  }
}
