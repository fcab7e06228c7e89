package dev.scurry.dap.console;

import java.io.InputStream;
import java.io.OutputStream;

/** A launched program's standard streams. */
public sealed interface Console permits DebugConsole, Terminal {
  InputStream input();

  OutputStream output();

  OutputStream errors();

  /** For what a run on stand-ins says of itself. */
  default OutputStream notes() {
    return errors();
  }

  /**
   * Waits until the streams can be used. On the script's thread, before each run of the program.
   *
   * @throws Refusal if they never can
   */
  void open();

  /** Any thread may call this, any number of times. */
  void close();
}
