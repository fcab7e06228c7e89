package dev.scurry.stdlib.io;

import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import dev.scurry.stdlib.Printer;
import dev.scurry.stdlib.StandardLibrary;
import java.io.IOException;

/** The host's standard output or error, as {@code print} and the io library write to it. */
public final class StandardOutput implements Printer, Stream {
  private final StandardLibrary library;
  private final boolean isError;

  public StandardOutput(StandardLibrary library, boolean isError) {
    this.library = library;
    this.isError = isError;
  }

  @Override
  public void print(SqString text) {
    try {
      write(text.bytes(), text.length());
    } catch (IOException failure) {
      throw failed(failure);
    }
  }

  @Override
  public boolean write(byte[] bytes, int length) throws IOException {
    if (isError) {
      // Both streams often go to one place, where the order should be the script's.
      library.host.stdout().flush();
      library.host.stderr().write(bytes, 0, length);
      library.host.stderr().flush();
    } else {
      library.host.stdout().write(bytes, 0, length);
    }
    return true;
  }

  @Override
  public void flush() throws IOException {
    (isError ? library.host.stderr() : library.host.stdout()).flush();
  }

  public ScriptError failed(IOException failure) {
    String stream = isError ? "standard error" : "standard output";
    return new ScriptError(
        SqString.of("cannot write to " + stream + ": " + failure.getMessage()), failure);
  }
}
