package dev.scurry.dap.value;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What opens under a scope or a value.
 *
 * @param indexed rows of which there may be millions; each is made when it is asked for
 * @param firstIndex where they start in the whole, if this is a range of it
 */
public record Branch(List<Row> indexed, List<Row> named, int firstIndex) {
  Branch(List<Row> indexed, List<Row> named) {
    this(indexed, named, 0);
  }

  /** The indexed rows that there are from {@code start} up to {@code end}. */
  public Branch range(int start, int end) {
    return new Branch(slice(indexed, start, end), List.of(), firstIndex + start);
  }

  /** As {@link List#subList}, for any bounds. */
  public static List<Row> slice(List<Row> rows, long start, long end) {
    int to = (int) Math.max(0, Math.min(end, rows.size()));
    return rows.subList((int) Math.max(0, Math.min(start, to)), to);
  }

  public boolean isEmpty() {
    return indexed.isEmpty() && named.isEmpty();
  }

  public @Nullable Row find(String name) {
    String digits = name.replaceFirst("^\\[(\\d+)]$", "$1");
    if (digits.matches("\\d{1,9}") && Integer.parseInt(digits) < indexed.size()) {
      Row element = indexed.get(Integer.parseInt(digits));
      if (element.name().equals("[" + digits + "]")) {
        return element;
      }
    }
    return Stream.concat(named.stream(), indexed.stream())
        .filter(row -> row.name().equals(name))
        .findFirst()
        .orElse(null);
  }
}
