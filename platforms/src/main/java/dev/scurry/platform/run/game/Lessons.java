package dev.scurry.platform.run.game;

import dev.scurry.platform.draft.Survey;
import dev.scurry.platform.draft.Usage;
import dev.scurry.platform.draft.Usage.Form;
import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.Trace;
import dev.scurry.syntax.binding.Script;
import dev.scurry.text.SourceText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The surveys that a run learns from. A script is parsed for them only once it is needed. */
final class Lessons {
  private record Site(Survey script, String name, int offset) {}

  private final Game game;
  private final Map<Chunk, Survey> scripts = new WeakHashMap<>();
  private final Map<Site, Usage> sites = new HashMap<>();
  private final Survey project = new Survey();
  private final Set<String> surveyedNames = new HashSet<>();
  private final Set<Chunk> surveyedOutsiders = new HashSet<>();

  /** The project's scripts that are not in its survey yet. */
  private @Nullable List<SourceText> unsurveyed;

  Lessons(Game game) {
    this.game = game;
  }

  /** The survey of the script that is running. */
  Survey here() {
    Chunk chunk = runningChunk();
    if (chunk == null) {
      return new Survey();
    }
    return scripts.computeIfAbsent(
        chunk,
        unused -> {
          Survey survey = new Survey();
          survey.add(Script.parse(chunk.source, chunk.dialect));
          return survey;
        });
  }

  /** What the running line does with a name; or else, if that shows nothing, its script. */
  Usage atThisLine(String name) {
    Trace.Entry call = game.userCall();
    return sites.computeIfAbsent(
        new Site(here(), name, call == null ? 0 : call.offset()),
        site -> {
          Usage near = site.script().usageNear(name, site.offset());
          Usage all = site.script().usageOf(name);
          // A line that only tests an object's presence would make it out to be a bool.
          boolean isMisleading = formOf(near) == Form.BOOL && formOf(all) == Form.OBJECT;
          return formOf(near) == Form.UNKNOWN || isMisleading ? all : near;
        });
  }

  private static Form formOf(Usage usage) {
    return Objects.requireNonNullElse(usage.result(), usage).form();
  }

  /** A survey that holds at least every script of the project in which the name stands. */
  Survey everywhere(String name) {
    if (unsurveyed == null) {
      unsurveyed = new ArrayList<>();
      game.project.scripts.stream().map(game.disk::text).forEach(unsurveyed::add);
    }
    if (surveyedNames.add(name)) {
      unsurveyed.removeIf(
          source -> {
            boolean isNeeded = source.text().contains(name);
            if (isNeeded) {
              project.add(Script.parse(source, game.platform.language().dialect(null)));
            }
            return isNeeded;
          });
    }
    // A library's script, or a compiled string, speaks for itself while it runs.
    Chunk chunk = runningChunk();
    if (chunk != null
        && (chunk.path == null || !game.project.scripts.contains(chunk.path))
        && surveyedOutsiders.add(chunk)) {
      project.add(Script.parse(chunk.source, chunk.dialect));
    }
    return project;
  }

  private @Nullable Chunk runningChunk() {
    Trace.Entry call = game.userCall();
    return call == null ? null : call.chunk();
  }
}
