package dev.scurry.runtime;

import dev.scurry.syntax.include.Expansion;
import dev.scurry.text.LineIndex;
import dev.scurry.text.SourceText;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A text as its author sees it: one that was compiled, or a file that was included in one. */
public final class ScriptText {
  /** The name that scripts and errors give it. */
  public final SqString name;

  public final SourceText source;
  private @Nullable LineIndex lines;

  /** A place in a text. Lines and columns count from 1. */
  public record Location(ScriptText text, int offset) {
    public int line() {
      return text.lines().line(offset) + 1;
    }

    public int column() {
      return text.lines().column(offset) + 1;
    }
  }

  public ScriptText(SqString name, SourceText source) {
    this.name = name;
    this.source = source;
  }

  /**
   * The text of a part of an expansion. An included file is named as if it were reached from the
   * name of the first part.
   */
  public static ScriptText of(Expansion.Part part, SqString firstName, @Nullable Path firstPath) {
    Path path = part.path();
    if (path == null || path.equals(firstPath)) {
      return new ScriptText(firstName, part.source());
    }
    Path folder = firstPath == null ? null : firstPath.getParent();
    try {
      if (folder != null) {
        path = Path.of(firstName.toString()).resolveSibling(folder.relativize(path)).normalize();
      }
    } catch (IllegalArgumentException ignored) {
      // The name is no path, or the file is on another drive: the absolute path will do.
    }
    return new ScriptText(SqString.of(path.toString()), part.source());
  }

  public LineIndex lines() {
    if (lines == null) {
      lines = LineIndex.of(source.text());
    }
    return lines;
  }
}
