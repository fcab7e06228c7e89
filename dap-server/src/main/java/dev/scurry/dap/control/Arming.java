package dev.scurry.dap.control;

import dev.scurry.api.debug.Point;
import dev.scurry.api.debug.ScriptFunction;
import dev.scurry.api.debug.Source;
import dev.scurry.dap.breakpoint.Breakpoints.Site;
import dev.scurry.dap.breakpoint.Trigger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;

/** Keeps armed just the points that breakpoints, watchpoints and the current step need. */
final class Arming {
  /** A {@link Site} without its point, which as a value would keep the key alive. */
  record Trap(Trigger trigger, boolean isOnFunction) {}

  private final Map<Point, List<Trap>> traps = new WeakHashMap<>();
  private final Set<ScriptFunction> stepped = new HashSet<>();
  private boolean isEverywhere;

  List<Trap> trapsAt(Point point) {
    return traps.getOrDefault(point, List.of());
  }

  void add(List<Site> sites) {
    for (Site site : sites) {
      traps
          .computeIfAbsent(site.point(), unused -> new ArrayList<>())
          .add(new Trap(site.trigger(), site.isOnFunction()));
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

  void stepIn(ScriptFunction function) {
    if (stepped.add(function)) {
      update(function);
    }
  }

  void endStep() {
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
            || traps.containsKey(point));
  }
}
