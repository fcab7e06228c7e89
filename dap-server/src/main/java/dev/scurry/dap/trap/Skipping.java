package dev.scurry.dap.trap;

import dev.scurry.adapter.Texts;
import dev.scurry.api.debug.ScriptFunction;
import dev.scurry.api.debug.ScriptThread;
import dev.scurry.api.debug.Source;
import dev.scurry.api.debug.StackFrame;
import dev.scurry.dap.client.Sources;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells the user's code from what steps pass through: a platform's stand-ins, and {@code
 * skipFiles}.
 */
public final class Skipping {
  private final Sources sources;
  private final List<Pattern> patterns;
  private final Map<Source, Boolean> verdicts = Collections.synchronizedMap(new WeakHashMap<>());

  public Skipping(Sources sources, List<String> globs) {
    this.sources = sources;
    patterns = globs.stream().map(Skipping::patternOf).toList();
  }

  public boolean skips(Source source) {
    return Texts.isStandIn(source)
        || (!patterns.isEmpty() && verdicts.computeIfAbsent(source, this::matches));
  }

  /** Whether a script function runs there that is not skipped. */
  public boolean isUsers(StackFrame frame) {
    ScriptFunction function = frame.function();
    return function != null && !skips(function.source());
  }

  public static boolean isStandIn(StackFrame frame) {
    ScriptFunction function = frame.function();
    return function != null && Texts.isStandIn(function.source());
  }

  /** The nearest frame, from this one out, that runs a script which the user can see. */
  public static @Nullable StackFrame shownFrom(@Nullable StackFrame innermost) {
    StackFrame frame = innermost;
    while (frame != null && (frame.function() == null || isStandIn(frame))) {
      frame = frame.caller();
    }
    return frame;
  }

  /** The frame that gets control when this one ends, which may be on the thread that woke it. */
  public static @Nullable StackFrame outward(StackFrame frame) {
    StackFrame caller = frame.caller();
    ScriptThread resumer = caller == null ? frame.thread().resumer() : null;
    return resumer == null ? caller : resumer.top();
  }

  private boolean matches(Source source) {
    return Stream.of(source.name(), sources.pathOf(source))
        .map(path -> "/" + path.replace('\\', '/'))
        .anyMatch(path -> patterns.stream().anyMatch(pattern -> pattern.matcher(path).matches()));
  }

  /** A pattern fits the end of a path, or of one of its folders. */
  private static Pattern patternOf(String glob) {
    StringBuilder regex = new StringBuilder("(?s).*/");
    for (String part : glob.replace('\\', '/').replaceAll("^\\.?/|/$", "").split("/", -1)) {
      regex.append(
          part.equals("**")
              ? "(.*/)?"
              : Pattern.quote(part).replace("*", "\\E[^/]*\\Q").replace("?", "\\E[^/]\\Q")
                  + "(/|$)");
    }
    return Pattern.compile(regex.append(".*").toString(), Pattern.CASE_INSENSITIVE);
  }
}
