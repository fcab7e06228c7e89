package dev.scurry.api.debug;

import dev.scurry.compiler.CompileError;
import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.Prototype;
import dev.scurry.runtime.ScriptText;
import dev.scurry.runtime.SqString;
import dev.scurry.syntax.binding.Script;
import dev.scurry.text.LineIndex;
import dev.scurry.text.NotSourceException;
import dev.scurry.text.SourceText;
import dev.scurry.vm.Vm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A text that was compiled, or a file that it includes. A file that is loaded twice gives two. */
public final class Source {
  final Chunk chunk;
  final DeclaredNames names;

  /** Whose view of the chunk this is. The next debugger starts afresh, with nothing armed. */
  final @Nullable Object owner;

  /** The sources of the chunk's texts, in their order. They all share this list and the map. */
  final List<Source> family;

  private final Map<Prototype, ScriptFunction> functions;
  private final ScriptText text;
  private final int part;

  Source(Chunk chunk, @Nullable Object owner) {
    this.chunk = chunk;
    this.owner = owner;
    names = new DeclaredNames(chunk);
    functions = new LinkedHashMap<>();
    text = chunk.texts.get(0);
    part = 0;
    family = new ArrayList<>(List.of(this));
    for (int i = 1; i < chunk.texts.size(); i++) {
      family.add(new Source(this, i));
    }
    for (Prototype prototype : chunk.functions) {
      Source home = prototype == chunk.main() ? this : holding(prototype.debug.start());
      functions.put(prototype, new ScriptFunction(home, prototype));
    }
  }

  private Source(Source first, int part) {
    chunk = first.chunk;
    owner = first.owner;
    names = first.names;
    functions = first.functions;
    family = first.family;
    text = chunk.texts.get(part);
    this.part = part;
  }

  /**
   * Compiles a file apart from any VM, to learn where its points will be once a script loads it.
   *
   * @throws DebugException if it can't be read, or is valid in no dialect
   */
  public static Source preview(Path file) throws DebugException {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new DebugException("it is not a file");
      }
      SourceText text = SourceText.decode(Files.readAllBytes(file));
      Script script = Script.parse(text, null);
      Vm scratch = new Vm(script.tree().dialect());
      Chunk chunk = scratch.compiler().compile(SqString.of(file.toString()), text, script);
      chunk.path = file.toAbsolutePath();
      return new Source(chunk, null);
    } catch (CompileError failure) {
      int line = LineIndex.of(failure.source.text()).line(failure.error.start()) + 1;
      throw new DebugException("line " + line + ": " + failure.error.message());
    } catch (NoSuchFileException missing) {
      throw new DebugException("there is no such file");
    } catch (NotSourceException binary) {
      throw new DebugException(Objects.requireNonNullElse(binary.getMessage(), "it is not text"));
    } catch (IOException unreadable) {
      throw new DebugException("it can't be read");
    }
  }

  /**
   * The name that scripts see: a file's path as it was given, or what {@code compilestring} got.
   */
  public String name() {
    return text.name.toString();
  }

  /** The absolute path of the file that it was read from; null if it came from a string. */
  public @Nullable Path file() {
    return chunk.expansion == null ? chunk.path : chunk.expansion.parts().get(part).path();
  }

  public String text() {
    return text.source.text();
  }

  /**
   * Its functions, each after those nested in it; so the top level comes last. Those of an included
   * file end with any that it is included in, as they have points in it.
   */
  public List<ScriptFunction> functions() {
    return functions.values().stream()
        .filter(function -> function.source() == this || hasPointOf(function))
        .toList();
  }

  private boolean hasPointOf(ScriptFunction function) {
    return function.points().stream().anyMatch(point -> point.source() == this);
  }

  ScriptFunction functionOf(Prototype prototype) {
    return Objects.requireNonNull(functions.get(prototype));
  }

  /** The source in which an offset of the chunk was written. */
  Source holding(int offset) {
    return family.get(chunk.expansion == null ? 0 : chunk.expansion.placeOf(shown(offset)).part());
  }

  /** Where in that source it was written. */
  Position positionAt(int offset) {
    ScriptText.Location location = chunk.locate(shown(offset));
    return new Position(location.line(), location.column());
  }

  /** The top level returns at the end of the text, often on a line that no editor shows. */
  private int shown(int offset) {
    String whole = chunk.source.text();
    return offset < whole.length() ? offset : whole.stripTrailing().length();
  }

  @Override
  public String toString() {
    return name();
  }
}
