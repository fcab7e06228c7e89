package dev.scurry.dap.breakpoint;

import dev.scurry.api.debug.Point;
import dev.scurry.api.debug.Source;
import java.util.List;

/**
 * Stops where a function's body starts.
 *
 * @param name the end of its name, in whole parts: {@code hurt} and {@code Hero.hurt} both fit
 *     {@code Units.Hero.hurt}. With {@code ::} before it, it is the whole name.
 */
record FunctionBreakpoint(Trigger trigger, String name) {
  /** Accepts {@code Hero::hurt} and {@code hurt()} as well. */
  static String normalize(String typed) {
    return typed.replaceAll("\\s|\\(.*", "").replaceAll("(?<=.)::", ".");
  }

  boolean isWellFormed() {
    return name.matches("(::)?[^.:]+(\\.[^.:]+)*+");
  }

  List<Point> pointsIn(Source source) {
    // Names are read from a syntax tree, which most sources can be spared.
    if (!isWellFormed() || !source.text().contains(name.replaceFirst(".*[.:]", ""))) {
      return List.of();
    }
    return source.functions().stream()
        .filter(
            function ->
                function.source() == source && !function.isTopLevel() && fits(function.name()))
        .flatMap(function -> function.points().stream().limit(1))
        .toList();
  }

  private boolean fits(String fullName) {
    return name.startsWith("::")
        ? name.equals("::" + fullName)
        : ("." + fullName).endsWith("." + name);
  }
}
