package dev.scurry.dap.control;

import dev.scurry.dap.client.Refusal;
import dev.scurry.dap.client.Request;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Carries requests to the script's thread, which answers them in order while it is stopped. One
 * that stands behind a request to resume finds the program running, as it would a moment later.
 */
final class Mailbox {
  /** For how long a request waits for a running script, which may be blocked or idle. */
  private static final int ERRAND_PATIENCE_SECONDS = 3;

  /** A request, with its handler for a stopped program and that for a running one. */
  record Letter(Request request, Consumer<Stop> whenStopped, Runnable whenRunning) {}

  private final Deque<Letter> letters = new ArrayDeque<>();
  private final List<Letter> errands = new ArrayList<>();
  private boolean isStopped;
  private volatile boolean isClosed;

  /** The program can't stop while {@code whenRunning} runs, so no event overtakes its response. */
  synchronized void post(Letter letter) {
    if (isStopped) {
      letters.add(letter);
      notifyAll();
    } else {
      letter.request.handle(letter.whenRunning);
    }
  }

  /** Leaves a letter for a running script to pick up in passing. */
  synchronized void addErrand(Letter letter) {
    errands.add(letter);
    CompletableFuture.delayedExecutor(ERRAND_PATIENCE_SECONDS, TimeUnit.SECONDS, Runnable::run)
        .execute(() -> giveUp(letter));
  }

  void runErrands(Stop passing) {
    List<Letter> taken;
    synchronized (this) {
      taken = List.copyOf(errands);
      errands.clear();
    }
    taken.forEach(letter -> deliver(letter, passing));
  }

  /** Announces a stop, and answers requests until one resumes the program or the session ends. */
  void serve(Stop stop, Runnable announcement) {
    synchronized (this) {
      if (isClosed) {
        return;
      }
      isStopped = true;
      letters.addAll(errands);
      errands.clear();
    }
    try {
      announcement.run();
      for (Letter letter = next(stop); letter != null; letter = next(stop)) {
        deliver(letter, stop);
      }
    } finally {
      resume();
    }
  }

  synchronized boolean isStopped() {
    return isStopped;
  }

  boolean isClosed() {
    return isClosed;
  }

  synchronized void close() {
    isClosed = true;
    List.copyOf(errands).forEach(this::giveUp);
    notifyAll();
  }

  private synchronized @Nullable Letter next(Stop stop) {
    boolean wasInterrupted = false;
    while (letters.isEmpty() && !isClosed && !stop.departure.isChosen()) {
      try {
        wait();
      } catch (InterruptedException forTheHost) {
        wasInterrupted = true;
      }
    }
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
    return isClosed || stop.departure.isChosen() ? null : letters.remove();
  }

  private synchronized void resume() {
    isStopped = false;
    while (!letters.isEmpty()) {
      post(letters.remove());
    }
  }

  private synchronized void giveUp(Letter errand) {
    if (errands.remove(errand)) {
      errand.request.fail(Refusal.notStopped());
    }
  }

  private static void deliver(Letter letter, Stop stop) {
    letter.request.handle(() -> letter.whenStopped.accept(stop));
  }
}
