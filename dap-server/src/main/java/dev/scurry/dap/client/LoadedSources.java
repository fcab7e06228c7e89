package dev.scurry.dap.client;

import dev.scurry.adapter.Texts;
import dev.scurry.api.debug.Source;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.debug.LoadedSourceEventArguments;
import org.eclipse.lsp4j.debug.LoadedSourceEventArgumentsReason;

/** The sources that the client has been told the program has loaded. */
public final class LoadedSources {
  /** A script may compile strings without end; the client hears of only so many. */
  private static final int MAX_ANNOUNCED_TEXTS = 200;

  private record Loaded(org.eclipse.lsp4j.debug.Source described, String text) {}

  private final Connection connection;
  private final Sources sources;
  private final Map<SourceKey, Loaded> announced = new LinkedHashMap<>();
  private int announcedTexts;

  LoadedSources(Connection connection, Sources sources) {
    this.connection = connection;
    this.sources = sources;
  }

  /** Tells the client of a source, unless it has heard of it. */
  public synchronized void announce(Source source) {
    SourceKey key = sources.keyOf(source);
    if (announced.containsKey(key)
        || Texts.isStandIn(source)
        || (key instanceof SourceKey.Text && ++announcedTexts > MAX_ANNOUNCED_TEXTS)) {
      return;
    }
    announced.put(key, new Loaded(sources.describe(source), Texts.of(source)));
    tell(LoadedSourceEventArgumentsReason.NEW, sources.describe(source));
  }

  public synchronized List<org.eclipse.lsp4j.debug.Source> all() {
    return announced.values().stream().map(Loaded::described).toList();
  }

  /** The text of a file that the program has loaded, for a client that can't read it itself. */
  public synchronized String textOf(org.eclipse.lsp4j.debug.Source named) {
    Loaded loaded = announced.get(sources.keyOf(named));
    if (loaded == null) {
      throw new Refusal("the program has not loaded " + named.getPath());
    }
    return loaded.text;
  }

  /** For a program that starts over. */
  public synchronized void withdrawAll() {
    all().forEach(source -> tell(LoadedSourceEventArgumentsReason.REMOVED, source));
    announced.clear();
    announcedTexts = 0;
  }

  private void tell(
      LoadedSourceEventArgumentsReason reason, org.eclipse.lsp4j.debug.Source source) {
    LoadedSourceEventArguments event = new LoadedSourceEventArguments();
    event.setReason(reason);
    event.setSource(source);
    connection.event("loadedSource", event);
  }
}
