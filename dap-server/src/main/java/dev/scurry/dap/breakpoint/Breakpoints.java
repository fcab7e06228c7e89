package dev.scurry.dap.breakpoint;

import dev.scurry.adapter.VariablePlace;
import dev.scurry.api.debug.DebugException;
import dev.scurry.api.debug.Debugger;
import dev.scurry.api.debug.Point;
import dev.scurry.api.debug.Source;
import dev.scurry.dap.client.Client;
import dev.scurry.dap.client.SourceKey;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.BreakpointNotVerifiedReason;
import org.eclipse.lsp4j.debug.DataBreakpoint;
import org.eclipse.lsp4j.debug.ExceptionFilterOptions;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.jspecify.annotations.Nullable;

/**
 * All breakpoints of a session. The client always sends a whole list; one that is in the new list
 * unchanged keeps its id and its count of hits.
 */
public final class Breakpoints {
  /** A breakpoint at a point. One on a function counts only when a call starts there. */
  public record Site(Point point, Trigger trigger, boolean isOnFunction) {}

  private final Client client;
  private final LineBreakpoints lines;
  private final FunctionBreakpoints functions;
  private final Watchpoints watchpoints = new Watchpoints();
  private List<ExceptionFilter> filters = List.of();
  private int lastId;

  private volatile int version;
  private volatile @Nullable Debugger debugger;

  public Breakpoints(Client client) {
    this.client = client;
    lines = new LineBreakpoints(client, this::newTrigger, this::loadedSources);
    functions = new FunctionBreakpoints(client, this::newTrigger, this::loadedSources);
  }

  /** Goes up with each change. */
  public int version() {
    return version;
  }

  /**
   * Runs a change together with the response to it. A script that notices the change waits for
   * both, so it neither misses a breakpoint that was confirmed nor stops at one that was not.
   */
  @SuppressWarnings("NonAtomicVolatileUpdate") // Only this method writes it, under the lock.
  public synchronized void change(Runnable changeAndRespond) {
    version++;
    if (debugger != null) {
      debugger.requestPoll();
    }
    changeAndRespond.run();
  }

  /** Goes on with the same program at another moment, in another VM. */
  public void follow(Debugger next) {
    debugger = next;
  }

  /** Starts afresh with another run of the program. */
  public synchronized void serve(Debugger next) {
    debugger = next;
    watchpoints.dropAll();
    lines.triggers().forEach(Trigger::reset);
    functions.triggers().forEach(Trigger::reset);
    filters.forEach(filter -> filter.trigger().reset());
  }

  public synchronized Breakpoint[] setLines(
      org.eclipse.lsp4j.debug.Source named, List<SourceBreakpoint> wanted) {
    return statuses(lines.replace(named, wanted));
  }

  /** Reads the client's paths again, now that the working directory or the mappings are known. */
  public synchronized void relocate() {
    lines.relocate();
  }

  public synchronized Breakpoint[] setFunctions(
      List<org.eclipse.lsp4j.debug.FunctionBreakpoint> wanted) {
    return statuses(functions.replace(wanted));
  }

  public synchronized Breakpoint[] setFilters(List<ExceptionFilterOptions> wanted) {
    List<ExceptionFilter> next = new ArrayList<>();
    List<Trigger> triggers = new ArrayList<>();
    for (ExceptionFilterOptions each : wanted) {
      Trigger trigger = newTrigger(Trigger.Rules.of(each.getCondition(), null, null));
      triggers.add(trigger);
      String id = each.getFilterId();
      if (id != null && ExceptionFilter.IDS.contains(id)) {
        trigger.verify(null);
        next.add(new ExceptionFilter(trigger, id));
      } else {
        trigger.reject(BreakpointNotVerifiedReason.FAILED, "There is no filter '" + id + "'.");
      }
    }
    filters = List.copyOf(next);
    return statuses(triggers);
  }

  /** Returns the id by which the client can set a data breakpoint on the variable. */
  public synchronized String offerToWatch(String name, VariablePlace place) {
    return watchpoints.offer(name, place);
  }

  /** All that is watched, or may come to be. */
  public synchronized List<VariablePlace> watchablePlaces() {
    return watchpoints.places();
  }

  public synchronized Breakpoint[] setWatchpoints(List<DataBreakpoint> wanted) {
    return statuses(watchpoints.replace(wanted, this::newTrigger));
  }

  public synchronized List<ExceptionFilter> filters() {
    return filters;
  }

  public synchronized List<Watchpoint> watchpoints() {
    return watchpoints.active();
  }

  /** Whether any breakpoint depends on how often it was hit. */
  public synchronized boolean hasHitCounts() {
    return Stream.concat(functions.triggers(), lines.triggers()).anyMatch(Trigger::countsHits)
        || watchpoints.active().stream().anyMatch(watch -> watch.trigger().countsHits());
  }

  /** Places the breakpoints in a source that the VM has loaded. */
  public synchronized List<Site> sitesIn(Source source) {
    return Stream.concat(functions.sitesIn(source).stream(), lines.sitesIn(source).stream())
        .toList();
  }

  /** The code that runs under that key; or, for a file that is not loaded, that would run. */
  public @Nullable Source codeOf(SourceKey key) throws DebugException {
    return lines.codeOf(key);
  }

  /** Takes the first that fits out of the list. */
  static <T> @Nullable T claim(List<T> unclaimed, Predicate<T> fits) {
    T found = unclaimed.stream().filter(fits).findFirst().orElse(null);
    unclaimed.remove(found);
    return found;
  }

  private List<Source> loadedSources() {
    Debugger current = debugger;
    return current == null ? List.of() : current.sources();
  }

  private Trigger newTrigger(Trigger.Rules rules) {
    return new Trigger(client, ++lastId, rules);
  }

  private static Breakpoint[] statuses(List<Trigger> triggers) {
    return triggers.stream().map(Trigger::handOver).toArray(Breakpoint[]::new);
  }
}
