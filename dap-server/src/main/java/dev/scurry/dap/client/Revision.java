package dev.scurry.dap.client;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Which lines of a text that was loaded are which lines of its file now. Lines count from 1. */
public final class Revision {
  /** For a line that the other text does not have. */
  public static final int NONE = 0;

  public static final Revision UNCHANGED = new Revision(List.of(), List.of());

  private final List<String> loaded;
  private final List<String> current;
  private final NavigableMap<Integer, Integer> currentByLoaded = new TreeMap<>();
  private final Map<Integer, Integer> loadedByCurrent = new HashMap<>();

  private Revision(List<String> loaded, List<String> current) {
    this.loaded = loaded;
    this.current = current;
    Deque<Stretch> open =
        new ArrayDeque<>(List.of(new Stretch(0, loaded.size(), 0, current.size())));
    while (!open.isEmpty()) {
      match(open.pop(), open);
    }
  }

  /** Indentation, and blank lines at the end, make no difference. */
  public static Revision between(String loaded, String current) {
    if (loaded.equals(current)) {
      return UNCHANGED;
    }
    List<String> before = linesOf(loaded);
    List<String> after = linesOf(current);
    return before.equals(after) ? UNCHANGED : new Revision(before, after);
  }

  public boolean isEdited() {
    return this != UNCHANGED;
  }

  /** A blank line or a comment that is new counts as the next line. */
  public int toLoaded(int line) {
    int next = line;
    while (next >= 1
        && next <= current.size()
        && !loadedByCurrent.containsKey(next)
        && current.get(next - 1).matches("(//|#).*|")) {
      next++;
    }
    return isEdited() ? loadedByCurrent.getOrDefault(next, NONE) : line;
  }

  /** A line that was changed or removed is taken to lie after the last one that was kept. */
  public int toCurrent(int line) {
    Map.Entry<Integer, Integer> kept = currentByLoaded.floorEntry(line);
    Map.Entry<Integer, Integer> next = currentByLoaded.ceilingEntry(line);
    int guess = kept == null ? line : kept.getValue() + line - kept.getKey();
    return isEdited()
        ? Math.max(1, Math.min(guess, next == null ? current.size() : next.getValue()))
        : line;
  }

  /** Lines of the two texts that may correspond, by their indexes. */
  private record Stretch(int start, int end, int currentStart, int currentEnd) {}

  /**
   * Pairs what is alike at both ends, then splits the rest at lines that each text has just once.
   */
  private void match(Stretch stretch, Deque<Stretch> open) {
    int start = stretch.start;
    int end = stretch.end;
    int currentStart = stretch.currentStart;
    int currentEnd = stretch.currentEnd;
    while (start < end && currentStart < currentEnd && pair(start, currentStart)) {
      start++;
      currentStart++;
    }
    while (start < end && currentStart < currentEnd && pair(end - 1, currentEnd - 1)) {
      end--;
      currentEnd--;
    }
    Map<String, Integer> theirs = uniqueIn(current, currentStart, currentEnd);
    Map<String, Integer> ours = uniqueIn(loaded, start, end);
    List<String> anchors = ours.keySet().stream().filter(theirs::containsKey).toList();
    if (!anchors.isEmpty()) {
      String middle = anchors.get(anchors.size() / 2);
      int at = Objects.requireNonNull(ours.get(middle));
      int currentAt = Objects.requireNonNull(theirs.get(middle));
      open.push(new Stretch(start, at, currentStart, currentAt));
      open.push(new Stretch(at, end, currentAt, currentEnd));
    }
  }

  private boolean pair(int index, int currentIndex) {
    boolean isSame = loaded.get(index).equals(current.get(currentIndex));
    if (isSame) {
      currentByLoaded.put(index + 1, currentIndex + 1);
      loadedByCurrent.put(currentIndex + 1, index + 1);
    }
    return isSame;
  }

  private static Map<String, Integer> uniqueIn(List<String> lines, int start, int end) {
    Map<String, Integer> indexes = new LinkedHashMap<>();
    for (int i = start; i < end; i++) {
      indexes.merge(lines.get(i), i, (first, again) -> -1);
    }
    indexes.values().removeIf(index -> index < 0);
    return indexes;
  }

  private static List<String> linesOf(String text) {
    return Stream.of(text.stripTrailing().split("\n", -1)).map(String::strip).toList();
  }
}
