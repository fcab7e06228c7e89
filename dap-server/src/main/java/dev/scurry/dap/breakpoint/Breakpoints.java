package dev.scurry.dap.breakpoint;

import dev.scurry.adapter.Place;
import dev.scurry.adapter.Texts;
import dev.scurry.api.debug.DebugException;
import dev.scurry.api.debug.Debugger;
import dev.scurry.api.debug.Point;
import dev.scurry.api.debug.Source;
import dev.scurry.dap.client.Client;
import dev.scurry.dap.client.Revision;
import dev.scurry.dap.client.SourceKey;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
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

  /**
   * @param text that of the file when they were set, whose lines they mean
   */
  private record InSource(
      org.eclipse.lsp4j.debug.Source named, List<LineBreakpoint> lines, @Nullable String text) {}

  private final Client client;
  private final Map<SourceKey, InSource> bySource = new LinkedHashMap<>();
  private final Watchpoints watchpoints = new Watchpoints();
  private List<FunctionBreakpoint> functions = List.of();
  private final Set<Trigger> foundFunctions = new HashSet<>();
  private List<ExceptionFilter> filters = List.of();
  private int lastId;

  private volatile int version;
  private volatile @Nullable Debugger debugger;

  public Breakpoints(Client client) {
    this.client = client;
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
    bySource.values().forEach(source -> source.lines.forEach(line -> line.trigger().reset()));
    functions.forEach(function -> function.trigger().reset());
    filters.forEach(filter -> filter.trigger().reset());
  }

  public synchronized Breakpoint[] setLines(
      org.eclipse.lsp4j.debug.Source named, List<SourceBreakpoint> wanted) {
    SourceKey key = client.sources.keyOf(named);
    InSource old = bySource.remove(key);
    List<LineBreakpoint> unclaimed = new ArrayList<>(old == null ? List.of() : old.lines);
    List<LineBreakpoint> lines = new ArrayList<>();
    for (SourceBreakpoint each : wanted) {
      int line = client.readLine(each.getLine());
      Integer column = each.getColumn() == null ? null : client.readColumn(each.getColumn());
      Trigger.Rules rules =
          Trigger.Rules.of(each.getCondition(), each.getHitCondition(), each.getLogMessage());
      LineBreakpoint kept =
          claim(
              unclaimed,
              it ->
                  it.line() == line
                      && Objects.equals(it.column(), column)
                      && it.trigger().rules.equals(rules));
      lines.add(kept != null ? kept : new LineBreakpoint(newTrigger(rules), line, column));
    }
    if (!lines.isEmpty()) {
      lines.forEach(line -> line.trigger().takeBack());
      InSource wished = new InSource(named, lines, client.sources.savedText(key));
      bySource.put(key, wished);
      placeAhead(key, wished);
    }
    return statuses(lines.stream().map(LineBreakpoint::trigger).toList());
  }

  /** Reads the client's paths again, now that the working directory or the mappings are known. */
  public synchronized void relocate() {
    List<InSource> all = List.copyOf(bySource.values());
    Map<SourceKey, InSource> before = Map.copyOf(bySource);
    bySource.clear();
    for (InSource source : all) {
      SourceKey key = client.sources.keyOf(source.named);
      InSource moved = new InSource(source.named, source.lines, client.sources.savedText(key));
      bySource.put(key, moved);
      if (before.get(key) != source) {
        placeAhead(key, moved);
      }
    }
  }

  public synchronized Breakpoint[] setFunctions(
      List<org.eclipse.lsp4j.debug.FunctionBreakpoint> wanted) {
    List<FunctionBreakpoint> unclaimed = new ArrayList<>(functions);
    List<FunctionBreakpoint> next = new ArrayList<>();
    for (org.eclipse.lsp4j.debug.FunctionBreakpoint each : wanted) {
      String name = FunctionBreakpoint.normalize(Objects.requireNonNullElse(each.getName(), ""));
      Trigger.Rules rules = Trigger.Rules.of(each.getCondition(), each.getHitCondition(), null);
      FunctionBreakpoint kept =
          claim(unclaimed, it -> it.name().equals(name) && it.trigger().rules.equals(rules));
      next.add(kept != null ? kept : newFunctionBreakpoint(name, rules));
    }
    functions = next;
    loadedSources().forEach(this::functionSites);
    return statuses(next.stream().map(FunctionBreakpoint::trigger).toList());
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
  public synchronized String offerToWatch(String name, Place place) {
    return watchpoints.offer(name, place);
  }

  /** All that is watched, or may come to be. */
  public synchronized List<Place> watchablePlaces() {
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

  /** Whether any line or function breakpoint depends on how often it was hit. */
  public synchronized boolean hasHitCounts() {
    return functions.stream().anyMatch(function -> function.trigger().countsHits())
        || bySource.values().stream()
            .flatMap(source -> source.lines.stream())
            .anyMatch(line -> line.trigger().countsHits());
  }

  /** Places the breakpoints in a source that the VM has loaded. */
  public synchronized List<Site> sitesIn(Source source) {
    List<Site> sites = functionSites(source);
    InSource wanted = bySource.get(client.sources.keyOf(source));
    if (wanted != null) {
      sites.addAll(lineSites(source, wanted, !isSuperseded(source)));
    }
    return sites;
  }

  /** The code that runs under that key; or, for a file that is not loaded, that would run. */
  public @Nullable Source codeOf(SourceKey key) throws DebugException {
    Source latest = client.sources.textOf(key);
    for (Source source : loadedSources()) {
      latest = client.sources.keyOf(source).equals(key) ? source : latest;
    }
    return latest == null && key instanceof SourceKey.File file
        ? Source.preview(file.path())
        : latest;
  }

  /** Takes the first that fits out of the list. */
  static <T> @Nullable T claim(List<T> unclaimed, Predicate<T> fits) {
    T found = unclaimed.stream().filter(fits).findFirst().orElse(null);
    unclaimed.remove(found);
    return found;
  }

  /** Finds out now where the breakpoints will land, so that the client need not wait to know. */
  private void placeAhead(SourceKey key, InSource wanted) {
    try {
      lineSites(Objects.requireNonNull(codeOf(key)), wanted, true);
    } catch (DebugException failure) {
      String message = "Not loaded so far, and can't be compiled now: " + failure.getMessage();
      wanted.lines.forEach(
          line -> line.trigger().reject(BreakpointNotVerifiedReason.PENDING, message));
    }
  }

  private List<Site> lineSites(Source source, InSource wanted, boolean reports) {
    Locations locations = new Locations(source);
    boolean isEdited = client.sources.revisionOf(source).isEdited();
    Revision revision =
        isEdited && wanted.text != null
            ? Revision.between(Texts.of(source), wanted.text)
            : Revision.UNCHANGED;
    List<Site> sites = new ArrayList<>();
    for (LineBreakpoint line : wanted.lines) {
      List<Point> points = line.pointsIn(locations, revision);
      points.forEach(point -> sites.add(new Site(point, line.trigger(), false)));
      if (reports) {
        line.report(points, revision, client.sources.describe(source));
      }
    }
    return sites;
  }

  /**
   * Whether its file has been loaded again since. The latest load decides a breakpoint's status.
   */
  private boolean isSuperseded(Source source) {
    List<Source> all = loadedSources();
    int index = all.indexOf(source);
    SourceKey key = client.sources.keyOf(source);
    return index >= 0
        && all.subList(index + 1, all.size()).stream()
            .anyMatch(later -> client.sources.keyOf(later).equals(key));
  }

  private List<Site> functionSites(Source source) {
    List<Site> sites = new ArrayList<>();
    for (FunctionBreakpoint function : functions) {
      for (Point point : function.pointsIn(source)) {
        sites.add(new Site(point, function.trigger(), true));
        if (foundFunctions.add(function.trigger())) {
          function.trigger().verifyAt(client.sources.describe(source), point.position(), null);
        }
      }
    }
    return sites;
  }

  private FunctionBreakpoint newFunctionBreakpoint(String name, Trigger.Rules rules) {
    FunctionBreakpoint function = new FunctionBreakpoint(newTrigger(rules), name);
    if (function.isWellFormed()) {
      function.trigger().verify("No function of this name has been loaded so far.");
    } else {
      String message = "Write a function's name, such as update or Hero.hurt.";
      function.trigger().reject(BreakpointNotVerifiedReason.FAILED, message);
    }
    return function;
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
