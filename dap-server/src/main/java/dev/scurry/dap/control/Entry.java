package dev.scurry.dap.control;

import dev.scurry.adapter.Texts;
import dev.scurry.api.Program;
import dev.scurry.api.debug.ScriptFunction;
import dev.scurry.api.debug.Source;
import dev.scurry.api.debug.StackFrame;
import dev.scurry.dap.trap.Skipping;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Picks the source in which {@code stopOnEntry} stops. A preload or a platform may load others
 * first.
 */
final class Entry {
  private final Path file;
  private int preloadsLeft;

  Entry(Program program) {
    file = program.file().normalize();
    preloadsLeft = program.preloads().size();
  }

  /** Asked of each source in turn, as it is loaded from that frame. */
  boolean isIn(Source source, @Nullable StackFrame loader) {
    ScriptFunction main =
        source.functions().isEmpty() ? null : source.functions().get(source.functions().size() - 1);
    if (Texts.isStandIn(source) || main == null || !main.isTopLevel() || main.source() != source) {
      return false;
    }
    if (preloadsLeft >= 0 && Skipping.shownFrom(loader) == null) {
      preloadsLeft--;
    }
    return preloadsLeft < 0 && source.file() != null && file.equals(source.file().normalize());
  }
}
