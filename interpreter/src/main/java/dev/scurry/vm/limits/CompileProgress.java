package dev.scurry.vm.limits;

import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.ParseOptions;
import dev.scurry.vm.SqThread;

/** Hears of each token, node and instruction of a compilation, and so lets it be interrupted. */
public final class CompileProgress implements Runnable {
  private static final int PARTS_PER_STEP = 64;

  private final SqThread thread;
  private int parts;

  private CompileProgress(SqThread thread) {
    this.thread = thread;
  }

  public static ParseOptions options(SqThread thread, Dialect dialect) {
    return ParseOptions.of(dialect).watchedBy(new CompileProgress(thread));
  }

  @Override
  public void run() {
    if (++parts % PARTS_PER_STEP == 0) {
      // What the host itself compiles takes time, but none of the script's steps.
      thread.vm.hooks.spend(thread, thread.vm.isRunning() ? 1 : 0);
    }
  }
}
