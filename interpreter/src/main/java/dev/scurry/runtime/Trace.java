package dev.scurry.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stack trace, from the innermost call out. A long one keeps only its two ends. */
public final class Trace {
  private static final int INNERMOST = 20;
  private static final int OUTERMOST = 10;

  private final List<Entry> innermost = new ArrayList<>();
  private final Deque<Entry> outermost = new ArrayDeque<>();
  private int omitted;

  /** A call of a function, at an offset in its text; a native function has none. */
  public record Entry(String function, @Nullable Chunk chunk, int offset) {}

  public void add(Entry entry) {
    if (innermost.size() < INNERMOST) {
      innermost.add(entry);
      return;
    }
    outermost.addLast(entry);
    if (outermost.size() > OUTERMOST) {
      outermost.removeFirst();
      omitted++;
    }
  }

  public List<Entry> innermost() {
    return List.copyOf(innermost);
  }

  /** How many calls between the two ends were left out. */
  public int omitted() {
    return omitted;
  }

  public List<Entry> outermost() {
    return List.copyOf(outermost);
  }
}
