package dev.scurry.lsp.workspace.concurrent;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** Spreads per-file background work over the cores, on threads with deep stacks. */
public final class Parallel {
  private static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());
  private static final ExecutorService POOL =
      Executors.newFixedThreadPool(THREADS, Threads.named("worker"));

  private Parallel() {}

  /** The results, in the order of the inputs. {@code work} must not call this method itself. */
  public static <A, B> List<B> map(Collection<A> inputs, Function<A, B> work) {
    return mapLargestFirst(inputs, any -> 0, work);
  }

  /** Likewise, but starts with the largest, so that no core is left alone with one at the end. */
  public static <A, B> List<B> mapLargestFirst(
      Collection<A> inputs, ToLongFunction<A> size, Function<A, B> work) {
    List<A> all = List.copyOf(inputs);
    List<Integer> order = new ArrayList<>(IntStream.range(0, all.size()).boxed().toList());
    order.sort(Comparator.comparingLong(index -> -size.applyAsLong(all.get(index))));
    List<B> results = new ArrayList<>(Collections.nCopies(all.size(), null));
    // Threads take their next input themselves, as handing over each small one costs a wake-up.
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          for (int i = next.getAndIncrement(); i < all.size(); i = next.getAndIncrement()) {
            results.set(order.get(i), work.apply(all.get(order.get(i))));
          }
        };
    List<CompletableFuture<Void>> workers = new ArrayList<>();
    while (workers.size() < Math.min(THREADS, all.size())) {
      workers.add(CompletableFuture.runAsync(worker, POOL));
    }
    workers.forEach(CompletableFuture::join);
    return results;
  }
}
