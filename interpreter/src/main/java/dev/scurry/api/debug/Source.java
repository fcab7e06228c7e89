package dev.scurry.api.debug;

import dev.scurry.bridge.DebugBridge;
import dev.scurry.compiler.CompileError;
import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.Prototype;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A text that was compiled. A file that is loaded twice gives two sources. */
public final class Source {
  static {
    DebugBridge.install(new DebuggerBridge());
  }

  final Chunk chunk;
  final DeclaredNames names;

  /** Whose view of the chunk this is. The next debugger starts afresh, with nothing armed. */
  final @Nullable Object owner;

  private final Map<Prototype, ScriptFunction> functions = new LinkedHashMap<>();

  Source(Chunk chunk, @Nullable Object owner) {
    this.chunk = chunk;
    this.owner = owner;
    names = new DeclaredNames(chunk);
    for (Prototype prototype : chunk.functions) {
      functions.put(prototype, new ScriptFunction(this, prototype));
    }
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
    return chunk.name.toString();
  }

  /** The absolute path of the file that it was read from; null if it came from a string. */
  public @Nullable Path file() {
    return chunk.path;
  }

  public String text() {
    return chunk.source.text();
  }

  /** Its functions, each after those nested in it; so the top level comes last. */
  public List<ScriptFunction> functions() {
    return List.copyOf(functions.values());
  }

  ScriptFunction functionOf(Prototype prototype) {
    return Objects.requireNonNull(functions.get(prototype));
  }

  Position positionAt(int offset) {
    // The top level returns at the end of the text, which is often on a line that no editor shows.
    int shown = offset < text().length() ? offset : text().stripTrailing().length();
    LineIndex lines = chunk.lines();
    return new Position(lines.line(shown) + 1, lines.column(shown) + 1);
  }

  @Override
  public String toString() {
    return name();
  }
}
