package dev.scurry.lsp.workspace.concurrent;

import java.util.concurrent.ThreadFactory;

/** Makes the threads that walk syntax trees. */
public final class Threads {
  /** Room for inference through deeply nested code. Only the part in use takes memory. */
  private static final long STACK_BYTES = 64L << 20;

  private Threads() {}

  /** A factory of daemon threads with deep stacks. */
  public static ThreadFactory named(String name) {
    return work -> {
      Thread thread = new Thread(null, work, "scurry-" + name, STACK_BYTES);
      thread.setDaemon(true);
      return thread;
    };
  }
}
