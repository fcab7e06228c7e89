package dev.scurry.dap.trap;

import dev.scurry.api.debug.Point;
import dev.scurry.api.debug.ScriptFunction;
import dev.scurry.api.debug.Source;
import dev.scurry.dap.breakpoint.Breakpoints.Site;
import dev.scurry.dap.breakpoint.Trigger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps armed just the points that breakpoints, watchpoints and the current step need. */
public final class Arming {
  /** A {@link Site} without its point, which as a value would keep the key alive. */
  record Trap(Trigger trigger, boolean isOnFunction) {}

  private final Map<Point, List<Trap>> traps = new WeakHashMap<>();
  private final Set<ScriptFunction> stepped = new HashSet<>();
  private @Nullable ScriptFunction expected;
  private boolean isEverywhere;

  List<Trap> trapsAt(Point point) {
    return traps.getOrDefault(point, List.of());
  }

  void add(List<Site> sites) {
    for (Site site : sites) {
      List<Trap> here = traps.computeIfAbsent(site.point(), unused -> new ArrayList<>());
      Trap trap = new Trap(site.trigger(), site.isOnFunction());
      // A script is loaded with the files that it includes, so those may have been armed with it.
      if (!here.contains(trap)) {
        here.add(trap);
      }
      update(site.point());
    }
  }

  void replace(List<Site> sites) {
    List<Point> before = List.copyOf(traps.keySet());
    traps.clear();
    add(sites);
    before.forEach(this::update);
  }

  /** Arms every statement there is, or no longer. */
  void setEverywhere(boolean everywhere, List<Source> sources) {
    if (everywhere != isEverywhere) {
      isEverywhere = everywhere;
      sources.forEach(source -> source.functions().forEach(this::update));
    }
  }

  void loaded(Source source) {
    if (isEverywhere) {
      source.functions().forEach(this::update);
    }
  }

  /** Arms the function in which a repeated run is due, in place of the last one. */
  public void expect(@Nullable ScriptFunction function) {
    ScriptFunction before = expected;
    expected = function;
    if (before != function) {
      Stream.of(before, function).filter(Objects::nonNull).forEach(this::update);
    }
  }

  public void stepIn(ScriptFunction function) {
    if (stepped.add(function)) {
      update(function);
    }
  }

  public void endStep() {
    List<ScriptFunction> before = List.copyOf(stepped);
    stepped.clear();
    before.forEach(this::update);
  }

  private void update(ScriptFunction function) {
    function.points().forEach(this::update);
  }

  private void update(Point point) {
    point.setArmed(
        (isEverywhere && !point.isCall())
            || stepped.contains(point.function())
            || traps.containsKey(point)
            || point.function() == expected);
  }
}
