package dev.scurry.dap.breakpoint;

import dev.scurry.adapter.Texts;
import dev.scurry.api.debug.DebugException;
import dev.scurry.api.debug.Point;
import dev.scurry.api.debug.Source;
import dev.scurry.dap.breakpoint.Breakpoints.Site;
import dev.scurry.dap.client.Client;
import dev.scurry.dap.client.Revision;
import dev.scurry.dap.client.SourceKey;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.lsp4j.debug.BreakpointNotVerifiedReason;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.jspecify.annotations.Nullable;

/** The breakpoints on lines and columns, by source, and where they land in its code. */
final class LineBreakpoints {
  /**
   * @param text that of the file when they were set, whose lines they mean
   */
  private record InSource(
      org.eclipse.lsp4j.debug.Source named, List<LineBreakpoint> lines, @Nullable String text) {}

  private final Client client;
  private final Function<Trigger.Rules, Trigger> newTrigger;
  private final Supplier<List<Source>> loaded;
  private final Map<SourceKey, InSource> bySource = new LinkedHashMap<>();

  LineBreakpoints(
      Client client, Function<Trigger.Rules, Trigger> newTrigger, Supplier<List<Source>> loaded) {
    this.client = client;
    this.newTrigger = newTrigger;
    this.loaded = loaded;
  }

  List<Trigger> replace(org.eclipse.lsp4j.debug.Source named, List<SourceBreakpoint> wanted) {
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
          Breakpoints.claim(
              unclaimed,
              it ->
                  it.line() == line
                      && Objects.equals(it.column(), column)
                      && it.trigger().rules.equals(rules));
      lines.add(kept != null ? kept : new LineBreakpoint(newTrigger.apply(rules), line, column));
    }
    if (!lines.isEmpty()) {
      lines.forEach(line -> line.trigger().takeBack());
      InSource wished = new InSource(named, lines, client.sources.savedText(key));
      bySource.put(key, wished);
      placeAhead(key, wished);
    }
    return lines.stream().map(LineBreakpoint::trigger).toList();
  }

  void relocate() {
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

  Stream<Trigger> triggers() {
    return bySource.values().stream()
        .flatMap(source -> source.lines.stream())
        .map(LineBreakpoint::trigger);
  }

  List<Site> sitesIn(Source source) {
    InSource wanted = bySource.get(client.sources.keyOf(source));
    return wanted == null ? List.of() : lineSites(source, wanted, !isSuperseded(source));
  }

  @Nullable Source codeOf(SourceKey key) throws DebugException {
    Source latest = client.sources.textOf(key);
    for (Source source : loaded.get()) {
      latest = client.sources.keyOf(source).equals(key) ? source : latest;
    }
    return latest == null && key instanceof SourceKey.File file
        ? Source.preview(file.path())
        : latest;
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
    BreakableSites locations = new BreakableSites(source);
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
    List<Source> all = loaded.get();
    int index = all.indexOf(source);
    SourceKey key = client.sources.keyOf(source);
    return index >= 0
        && all.subList(index + 1, all.size()).stream()
            .anyMatch(later -> client.sources.keyOf(later).equals(key));
  }
}
