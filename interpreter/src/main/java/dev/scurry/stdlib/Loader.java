package dev.scurry.stdlib;

import dev.scurry.compiler.CompileError;
import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.Closure;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import dev.scurry.syntax.binding.Script;
import dev.scurry.text.NotSourceException;
import dev.scurry.text.SourceText;
import dev.scurry.vm.Closures;
import dev.scurry.vm.SqThread;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The one way from a file or a text to a closure, for scripts and hosts alike. */
public final class Loader {
  public static final int MAX_FILE_BYTES = 256 << 20;

  private Loader() {}

  /**
   * Loads a source file or a saved closure, whose name may be relative to the working directory.
   *
   * @param report whether the library's sink hears of a {@link CompileError} before it is thrown
   */
  public static Closure loadFile(SqThread thread, SqString name, boolean report) {
    OpenFiles files = StandardLibrary.of(thread.vm).files;
    Path path;
    byte[] contents;
    try {
      path = files.resolve(name);
      try (InputStream file = Channels.newInputStream(files.open(thread, path, FileMode.READ))) {
        contents = file.readNBytes(MAX_FILE_BYTES + 1);
      }
    } catch (IOException failure) {
      throw new ScriptError(SqString.of("cannot open the file"), failure);
    }
    if (contents.length > MAX_FILE_BYTES) {
      throw new ScriptError(name + ": the file is too large: the limit is 256 MB");
    }
    return load(thread, name.untilZero(), contents, path, report);
  }

  /** Loads the contents of a source file or of a saved closure. */
  public static Closure load(
      SqThread thread, SqString name, byte[] contents, @Nullable Path path, boolean report) {
    if (SavedClosure.isOne(contents)) {
      try {
        return SavedClosure.read(thread, new ByteArrayInputStream(contents));
      } catch (ScriptError refusal) {
        throw new ScriptError(name + ": " + refusal.getMessage());
      }
    }
    try {
      return compile(thread, name, SourceText.decode(contents), null, path, report);
    } catch (NotSourceException refusal) {
      throw new ScriptError(name + ": " + refusal.getMessage());
    }
  }

  /**
   * Compiles a text in the VM's dialect.
   *
   * @param parsed the text's tree in that dialect, if the caller has it already
   * @param path the file that holds the text, by which a debugger knows it
   */
  public static Closure compile(
      SqThread thread,
      SqString name,
      SourceText source,
      @Nullable Script parsed,
      @Nullable Path path,
      boolean report) {
    Script script = parsed != null ? parsed : Script.parse(source, thread.vm.dialect);
    Chunk chunk;
    try {
      chunk = thread.vm.compiler().compile(name, source, script);
    } catch (CompileError error) {
      Consumer<CompileError> sink = StandardLibrary.of(thread.vm).compileErrors;
      if (report && sink != null) {
        sink.accept(error);
      }
      throw error;
    }
    chunk.path = path == null ? null : path.toAbsolutePath().normalize();
    return Closures.load(thread, chunk.main());
  }
}
