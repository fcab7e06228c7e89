package dev.scurry.dap.breakpoint;

import dev.scurry.adapter.Texts;
import dev.scurry.api.debug.Point;
import dev.scurry.api.debug.Position;
import dev.scurry.api.debug.ScriptFunction;
import dev.scurry.api.debug.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Where a source can have breakpoints: at its statements, and at the calls on a line that only
 * continues a statement.
 */
public final class BreakableSites {
  /** What may stand between the start of a statement and the function that it only declares. */
  private static final Pattern DECLARING =
      Pattern.compile("(local\\s+)?([\\w.:\\[\\]\"]+\\s*(<-|=)\\s*)?");

  private final NavigableMap<Integer, List<Point>> byLine = new TreeMap<>();
  private final Map<Integer, List<ScriptFunction>> headers = new HashMap<>();
  private final Source source;

  public BreakableSites(Source source) {
    this.source = source;
    for (ScriptFunction function : source.functions()) {
      if (!function.isTopLevel() && function.source() == source && !function.points().isEmpty()) {
        headers
            .computeIfAbsent(function.position().line(), unused -> new ArrayList<>())
            .add(function);
      }
      List<Point> points =
          function.points().stream().filter(p -> Texts.sourceOf(p) == source).toList();
      Set<Integer> statementLines = new HashSet<>();
      for (Point point : points) {
        if (!point.isCall()) {
          statementLines.add(point.position().line());
        }
      }
      for (Point point : points) {
        int line = point.position().line();
        if (!point.isCall() || !statementLines.contains(line)) {
          byLine.computeIfAbsent(line, unused -> new ArrayList<>()).add(point);
        }
      }
    }
    byLine.values().forEach(line -> line.sort(Comparator.comparingInt(BreakableSites::columnOf)));
  }

  /** Both ends are included. */
  public List<Position> between(Position start, Position end) {
    if (start.line() > end.line()) {
      return List.of();
    }
    return byLine.subMap(start.line(), true, end.line(), true).values().stream()
        .flatMap(List::stream)
        .map(Point::position)
        .filter(at -> at.line() > start.line() || at.column() >= start.column())
        .filter(at -> at.line() < end.line() || at.column() <= end.column())
        .distinct()
        .toList();
  }

  /** The first point of each function on that line, or on the next line that has any. */
  List<Point> forLine(int line) {
    Map.Entry<Integer, List<Point>> found = byLine.ceilingEntry(line);
    Map<ScriptFunction, Point> firsts = new LinkedHashMap<>();
    for (Point point : found == null ? List.<Point>of() : found.getValue()) {
      firsts.putIfAbsent(point.function(), point);
    }
    // On a function's header the user means its calls, and not the declaration.
    for (ScriptFunction inner :
        headers.getOrDefault(found == null ? 0 : found.getKey(), List.of())) {
      if (firsts.values().removeIf(point -> declares(point, inner))) {
        firsts.putIfAbsent(inner, inner.points().get(0));
      }
    }
    return List.copyOf(firsts.values());
  }

  /** The point whose code holds the column, or that starts after a blank there. */
  List<Point> forColumn(int line, int column) {
    List<Point> points = byLine.get(line);
    if (points == null) {
      return forLine(line);
    }
    Point best = points.get(0);
    for (Point point : points) {
      if (columnOf(point) - 1 <= column && columnOf(best) < column) {
        best = point;
      }
    }
    return List.of(best);
  }

  private boolean declares(Point point, ScriptFunction function) {
    Position start = point.position();
    Position header = function.position();
    if (function == point.function()
        || point.isCall()
        || start.line() != header.line()
        || start.column() > header.column()) {
      return false;
    }
    String line = source.text().split("\n", start.line() + 1)[start.line() - 1];
    return header.column() <= line.length()
        && DECLARING.matcher(line.substring(start.column() - 1, header.column() - 1)).matches();
  }

  private static int columnOf(Point point) {
    return point.position().column();
  }
}
