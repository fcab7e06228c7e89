package dev.scurry.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** What the world has answered, in order. Equal answers in a row share an entry. */
final class Tape {
  /**
   * A question, or an order. The detail tells it from others of its kind: a name, a length, a hash.
   */
  record Request(String kind, Object detail) {}

  static final class Entry {
    final Request request;

    /** A result, or the {@link IOException} that came instead. */
    final Object answer;

    long times = 1;

    Entry(Request request, Object answer) {
      this.request = request;
      this.answer = answer;
    }
  }

  private static final int ENTRY_BYTES = 96;

  private final List<Entry> entries = new ArrayList<>();

  /** Takes or gives back so many bytes, and says whether there was room. */
  private final LongPredicate budget;

  Tape(LongPredicate budget) {
    this.budget = budget;
  }

  /** One run's way along the tape. */
  final class Head {
    /** How many entries it has begun, and how many times of the last it has still to hear. */
    private int begun;

    private long timesLeft;

    boolean isAtEnd() {
      return timesLeft == 0 && begun == entries.size();
    }

    /** The next answer; or null, without moving, if that was to another request. Not at the end. */
    @Nullable Object play(Request request) {
      Entry next = entries.get(timesLeft > 0 ? begun - 1 : begun);
      if (!next.request.equals(request)) {
        return null;
      }
      if (timesLeft == 0) {
        begun++;
        timesLeft = next.times;
      }
      timesLeft--;
      return next.answer;
    }

    /** Only at the end. */
    void record(Request request, Object answer) {
      Entry last = entries.isEmpty() ? null : entries.get(entries.size() - 1);
      if (last != null && last.answer.equals(answer) && last.request.equals(request)) {
        last.times++;
      } else if (budget.test(sizeOf(answer))) {
        entries.add(new Entry(request, answer));
        begun++;
      }
    }

    void eraseRest() {
      List<Entry> rest = entries.subList(begun, entries.size());
      boolean unused = budget.test(-rest.stream().mapToLong(entry -> sizeOf(entry.answer)).sum());
      rest.clear();
      if (timesLeft > 0) {
        entries.get(begun - 1).times -= timesLeft;
        timesLeft = 0;
      }
    }

    int length() {
      return entries.size();
    }
  }

  private static long sizeOf(Object answer) {
    return ENTRY_BYTES + (answer instanceof byte[] bytes ? bytes.length : 0L);
  }
}
