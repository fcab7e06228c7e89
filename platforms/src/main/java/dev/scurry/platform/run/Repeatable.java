package dev.scurry.platform.run;

import dev.scurry.runtime.Numbering;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/**
 * Runs a program on a thread that numbers its objects. Java's own hashes differ from run to run,
 * and with them an object's printed address and the order of a table that has objects as keys.
 */
public final class Repeatable {
  private static final long STACK_BYTES = 16L << 20;

  private Repeatable() {}

  /** Opens a VM and runs a program in it, and returns the exit status. */
  public interface Work {
    int run() throws IOException;
  }

  public static int run(Work work) throws IOException {
    try {
      return CompletableFuture.supplyAsync(
              () -> unchecked(work),
              task -> new Numbering().newThread(task, "scurry run", STACK_BYTES).start())
          .join();
    } catch (CompletionException wrapper) {
      if (wrapper.getCause() instanceof UncheckedIOException failure) {
        throw failure.getCause();
      }
      throw wrapper.getCause() instanceof RuntimeException failure ? failure : wrapper;
    }
  }

  private static int unchecked(Work work) {
    try {
      return work.run();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
