package dev.scurry.runtime;

import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.include.Expansion;
import dev.scurry.text.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A text that was compiled: all that is needed to show its code, or to compile it again. */
public final class Chunk {
  /** The name that scripts see: the file's path as it was given, or what compilestring got. */
  public final SqString name;

  /** What was compiled, with its included files in it. All offsets count in this. */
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

  /** How the source was put together; null if it stands as it was written. */
  public final @Nullable Expansion expansion;

  /** The text itself, then those of the expansion's other parts. */
  public final List<ScriptText> texts = new ArrayList<>(1);

  public Chunk(
      SqString name,
      SourceText source,
      @Nullable Expansion expansion,
      Dialect dialect,
      Table importedConstants) {
    this.expansion = expansion;
    this.name = name;
    this.source = source;
    this.dialect = dialect;
    this.importedConstants = importedConstants;
    if (expansion == null) {
      texts.add(new ScriptText(name, source));
    } else {
      for (Expansion.Part part : expansion.parts()) {
        texts.add(ScriptText.of(part, name, expansion.parts().get(0).path()));
      }
    }
  }

  public Prototype main() {
    return functions.get(functions.size() - 1);
  }

  /** Where an offset was written. */
  public ScriptText.Location locate(int offset) {
    if (expansion == null) {
      return new ScriptText.Location(texts.get(0), offset);
    }
    Expansion.Place place = expansion.placeOf(offset);
    return new ScriptText.Location(texts.get(place.part()), place.offset());
  }

  /** The line of an offset in the file where it was written, counted from 1. */
  public int lineAt(int offset) {
    return locate(offset).line();
  }
}
