package dev.scurry.api;

import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.ScriptText;
import dev.scurry.runtime.Trace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One call on a script's stack.
 *
 * @param function the function's name, or the name that it was assigned to, or {@code <anonymous>}
 * @param sourceName the name under which it was compiled; null for a function written in Java
 * @param line the line that it is running, counted from 1; 0 for a function written in Java
 * @param column the column in that line, counted from 1 in Java characters; else 0
 */
public record ScriptFrame(String function, @Nullable String sourceName, int line, int column) {
  static List<ScriptFrame> of(List<Trace.Entry> entries) {
    List<ScriptFrame> frames = new ArrayList<>();
    for (Trace.Entry entry : entries) {
      frames.add(of(entry));
    }
    return frames;
  }

  static ScriptFrame of(Trace.Entry entry) {
    Chunk chunk = entry.chunk();
    if (chunk == null) {
      return new ScriptFrame(entry.function(), null, 0, 0);
    }
    ScriptText.Location location = chunk.locate(entry.offset());
    return new ScriptFrame(
        entry.function(), location.text().name.toString(), location.line(), location.column());
  }
}
