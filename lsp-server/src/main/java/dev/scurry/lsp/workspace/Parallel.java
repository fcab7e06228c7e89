package dev.scurry.lsp.workspace;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** Spreads per-file background work over the cores, on threads with deep stacks. */
public final class Parallel {
  private static final int MAX_THREADS = 4;
  private static final ExecutorService POOL =
      Executors.newFixedThreadPool(
          Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()),
          Threads.named("worker"));

  private Parallel() {}

  /** The results, in the order of the inputs. {@code work} must not call this method itself. */
  public static <A, B> List<B> map(Collection<A> inputs, Function<A, B> work) {
    List<CompletableFuture<B>> pending = new ArrayList<>(inputs.size());
    for (A input : inputs) {
      pending.add(CompletableFuture.supplyAsync(() -> work.apply(input), POOL));
    }
    return pending.stream().map(CompletableFuture::join).toList();
  }
}
