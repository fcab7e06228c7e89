package dev.scurry.dap.trap;

import dev.scurry.adapter.Gauge;
import dev.scurry.adapter.Texts;
import dev.scurry.api.Value;
import dev.scurry.api.debug.Point;
import dev.scurry.api.debug.Source;
import dev.scurry.api.debug.StackFrame;
import dev.scurry.dap.breakpoint.Breakpoints;
import dev.scurry.dap.breakpoint.Breakpoints.Site;
import dev.scurry.dap.breakpoint.ExceptionFilter;
import dev.scurry.dap.breakpoint.Trigger;
import dev.scurry.dap.breakpoint.Watchpoint;
import dev.scurry.dap.value.Preview;
import dev.scurry.dap.value.Probe;
import dev.scurry.dap.value.TimedEvaluator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.eclipse.lsp4j.debug.StoppedEventArgumentsReason;

/** The client's breakpoints, as they are set in one VM. */
public final class Traps {
  /** What the VM is being run for. */
  public enum Purpose {
    /** The user is watching. */
    STOPPING,

    /** To find where breakpoints were hit. Its owner looks at the watched values itself. */
    SCOUTING,

    /** To get back to a moment, with the counts of hits as they were then. */
    COUNTING,

    /** For a program that was started without debugging. */
    NOTHING
  }

  private final Context context;
  private final Probe probe;
  private final Arming arming;
  private final BooleanSupplier isAbandoned;
  private final Map<Trigger, Long> hits = new WeakHashMap<>();
  private Map<Watchpoint, Gauge> watches = Map.of();
  private Gauge[] gauges = {};
  private List<ExceptionFilter> filters = List.of();
  private Purpose purpose = Purpose.NOTHING;
  private boolean hasStandIns;

  /** Asked before a logpoint prints, as it may have printed here before. */
  public Predicate<Trigger> mayLog = unused -> true;

  public Traps(Context context, Probe probe, Arming arming, BooleanSupplier isAbandoned) {
    this.context = context;
    this.probe = probe;
    this.arming = arming;
    this.isAbandoned = isAbandoned;
  }

  /** Arms the breakpoints as they are now, and returns their version. */
  public int set(Purpose next) {
    Breakpoints breakpoints = context.breakpoints();
    synchronized (breakpoints) {
      purpose = next;
      hasStandIns |= probe.debugger.sources().stream().anyMatch(Texts::isStandIn);
      List<Source> sources =
          probe.debugger.sources().stream().filter(source -> !Texts.isStandIn(source)).toList();
      arming.replace(sources.stream().flatMap(source -> sitesIn(source).stream()).toList());
      filters = breakpoints.filters().stream().filter(filter -> matters(filter.trigger())).toList();
      watch(
          purpose == Purpose.STOPPING || purpose == Purpose.SCOUTING
              ? breakpoints.watchpoints()
              : List.of());
      arming.setEverywhere(isWatching() && purpose == Purpose.STOPPING, sources);
      return breakpoints.version();
    }
  }

  /** For a source that {@link #set} has not seen. */
  public void add(Source source) {
    hasStandIns |= Texts.isStandIn(source);
    if (!Texts.isStandIn(source)) {
      arming.add(sitesIn(source));
      arming.loaded(source);
    }
  }

  public boolean isWatching() {
    return gauges.length > 0;
  }

  public void checkPoint(StackFrame frame, Point point, Cause cause) {
    for (Arming.Trap trap : arming.trapsAt(point)) {
      if ((!trap.isOnFunction() || frame.hasJustStarted())
          && fires(trap.trigger(), frame, Map.of())) {
        cause.add(
            trap.isOnFunction()
                ? StoppedEventArgumentsReason.FUNCTION_BREAKPOINT
                : StoppedEventArgumentsReason.BREAKPOINT,
            trap.trigger());
      }
    }
  }

  /** Spares a script that catches errors by the million a closer look at each. */
  public boolean mayStopFor(boolean hasCatcher) {
    return !hasCatcher
        || hasStandIns
        || filters.stream().anyMatch(filter -> !filter.id().equals(ExceptionFilter.UNCAUGHT));
  }

  public void checkThrow(Throw thrown, Cause cause) {
    for (ExceptionFilter filter : filters) {
      if (thrown.fits(filter)
          && fires(
              filter.trigger(), thrown.frame, Map.of(ExceptionFilter.VARIABLE, thrown.error))) {
        cause.add(StoppedEventArgumentsReason.EXCEPTION, filter.trigger());
      }
    }
    if (cause.exists()) {
      cause.describe(thrown.describe(Preview.brief(probe, false)));
    }
  }

  /** As quick as can be, for each statement of a whole run. */
  public boolean hasWatchedChanged() {
    for (Gauge gauge : gauges) {
      if (gauge.hasChanged()) {
        return true;
      }
    }
    return false;
  }

  /** The VM does not report writes, which would cost every script time, so values are compared. */
  public void checkWatched(StackFrame frame, Cause cause) {
    watches.forEach(
        (watch, gauge) -> {
          Gauge.Change change = gauge.takeChange();
          if (change != null && fires(watch.trigger(), frame, Map.of())) {
            cause.add(StoppedEventArgumentsReason.DATA_BREAKPOINT, watch.trigger());
            cause.describe(watch.name() + describe(change));
          }
        });
  }

  /** Runs a stop, or its repetition. What the user changes in it is no news to them. */
  public boolean whileStopped(BooleanSupplier stop) {
    for (Gauge gauge : gauges) {
      gauge.pause();
    }
    boolean result = stop.getAsBoolean();
    for (Gauge gauge : gauges) {
      gauge.resume();
    }
    return result;
  }

  private List<Site> sitesIn(Source source) {
    return purpose == Purpose.NOTHING
        ? List.of()
        : context.breakpoints().sitesIn(source).stream()
            .filter(site -> matters(site.trigger()))
            .toList();
  }

  private boolean matters(Trigger trigger) {
    return switch (purpose) {
      case STOPPING -> true;
      case SCOUTING -> !trigger.isLogpoint();
      case COUNTING -> trigger.countsHits();
      case NOTHING -> false;
    };
  }

  private void watch(List<Watchpoint> wanted) {
    Map<Watchpoint, Gauge> next = new LinkedHashMap<>();
    for (Watchpoint watch : wanted) {
      next.put(
          watch,
          Objects.requireNonNullElseGet(
              watches.get(watch), () -> new Gauge(probe.debugger, watch.place())));
    }
    watches = next;
    gauges = next.values().toArray(new Gauge[0]);
  }

  private boolean fires(Trigger trigger, StackFrame frame, Map<String, Value> extras) {
    TimedEvaluator evaluator = new TimedEvaluator(probe, frame, new HashMap<>(extras), isAbandoned);
    if (!trigger.isHit(evaluator)
        || (trigger.countsHits() && !trigger.accepts(hits.merge(trigger, 1L, Long::sum)))) {
      return false;
    }
    if (trigger.isLogpoint() && purpose == Purpose.STOPPING && mayLog.test(trigger)) {
      trigger.log(evaluator);
    }
    return !trigger.isLogpoint();
  }

  /** Going back ends before the write, and going forward after it. */
  private String describe(Gauge.Change change) {
    Preview preview = Preview.brief(probe.passive(), false);
    String verb = purpose == Purpose.STOPPING ? " was" : " is about to be";
    if (change.after() == null) {
      return verb + " removed";
    }
    String to = " to " + preview.of(change.after());
    if (change.before() == null) {
      return verb + " set" + to;
    }
    return (purpose == Purpose.STOPPING ? " changed" : " is about to change")
        + " from "
        + preview.of(change.before())
        + to;
  }
}
