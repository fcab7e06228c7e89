package dev.scurry.lsp.workspace.concurrent;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Lets long work notice that nobody wants its result, without a token in every signature. */
public final class Cancellation {
  private static final ThreadLocal<BooleanSupplier> CANCELLED =
      ThreadLocal.withInitial(() -> () -> false);

  private Cancellation() {}

  /** Runs {@code work} on this thread, where {@link #check} throws once {@code cancelled} holds. */
  public static void run(BooleanSupplier cancelled, Runnable work) {
    BooleanSupplier outer = CANCELLED.get();
    CANCELLED.set(cancelled);
    try {
      check();
      work.run();
    } finally {
      CANCELLED.set(outer);
    }
  }

  /** Throws {@link CancellationException} if the work on this thread was cancelled. */
  public static void check() {
    if (CANCELLED.get().getAsBoolean()) {
      throw new CancellationException();
    }
  }
}
