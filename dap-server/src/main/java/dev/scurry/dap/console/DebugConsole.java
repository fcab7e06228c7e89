package dev.scurry.dap.console;

import dev.scurry.dap.client.Output;
import dev.scurry.dap.client.ScriptStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Supplier;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.jspecify.annotations.Nullable;

/** Sends output as events, with the code that printed it. There is no input. */
public final class DebugConsole implements Console {
  private final ScriptStream out;
  private final ScriptStream err;
  private final ScriptStream notes;

  public DebugConsole(Output output, Supplier<Output.@Nullable Origin> origin) {
    out = new ScriptStream(output, OutputEventArgumentsCategory.STDOUT, origin);
    err = new ScriptStream(output, OutputEventArgumentsCategory.STDERR, origin);
    notes = new ScriptStream(output, OutputEventArgumentsCategory.CONSOLE, origin);
  }

  @Override
  public InputStream input() {
    return InputStream.nullInputStream();
  }

  @Override
  public OutputStream output() {
    return out;
  }

  @Override
  public OutputStream errors() {
    return err;
  }

  @Override
  public OutputStream notes() {
    return notes;
  }

  @Override
  public void open() {}

  @Override
  public void close() {
    out.close();
    err.close();
    notes.close();
  }
}
