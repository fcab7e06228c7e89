package dev.scurry.runtime;

import dev.scurry.syntax.Dialect;
import dev.scurry.text.LineIndex;
import dev.scurry.text.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A text that was compiled: all that is needed to show its code, or to compile it again. */
public final class Chunk {
  /** The name that scripts see: the file's path as it was given, or what compilestring got. */
  public final SqString name;

  public final SourceText source;
  public final Dialect dialect;

  /** The constants from outside the text that it used. An enum holds only the members used. */
  public final Table importedConstants;

  /** Its functions, each after those nested in it; so the top level comes last. */
  public final List<Prototype> functions = new ArrayList<>();

  /** What a debugger keeps for this text, so that it lives no longer than the code does. */
  public @Nullable Object debuggerData;

  /** The absolute path of the file that holds the text, if it came from one. */
  public @Nullable Path path;

  /** Whether it plays the part of a game, and so is not the user's to read or to step through. */
  public boolean isStandIn;

  private @Nullable LineIndex lines;

  public Chunk(SqString name, SourceText source, Dialect dialect, Table importedConstants) {
    this.name = name;
    this.source = source;
    this.dialect = dialect;
    this.importedConstants = importedConstants;
  }

  public Prototype main() {
    return functions.get(functions.size() - 1);
  }

  public LineIndex lines() {
    if (lines == null) {
      lines = LineIndex.of(source.text());
    }
    return lines;
  }

  /** The line of an offset, counted from 1. */
  public int lineAt(int offset) {
    return lines().line(offset) + 1;
  }
}
