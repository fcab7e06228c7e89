package dev.scurry.stdlib;

import dev.scurry.compiler.CompileError;
import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.Closure;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import dev.scurry.stdlib.io.FileMode;
import dev.scurry.stdlib.io.OpenFiles;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.Directive;
import dev.scurry.syntax.ParseOptions;
import dev.scurry.syntax.binding.Script;
import dev.scurry.text.NotSourceException;
import dev.scurry.text.SourceText;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.limits.CompileProgress;
import dev.scurry.vm.operations.Closures;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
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
      contents = read(path, files.open(thread, path, FileMode.READ));
    } catch (IOException failure) {
      throw new ScriptError(SqString.of("cannot open the file"), failure);
    }
    return load(thread, name.untilZero(), contents, path, report);
  }

  static byte[] read(Path path, SeekableByteChannel channel) throws IOException {
    try (InputStream file = Channels.newInputStream(channel)) {
      byte[] contents = file.readNBytes(MAX_FILE_BYTES + 1);
      if (contents.length > MAX_FILE_BYTES) {
        throw new ScriptError(path + ": the file is too large: the limit is 256 MB");
      }
      return contents;
    }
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
   * Compiles a text, with the files that it includes.
   *
   * @param parsed the text's tree, if the caller has it already or wants another dialect than the
   *     VM's
   * @param path the file that holds the text, by which a debugger knows it
   */
  public static Closure compile(
      SqThread thread,
      SqString name,
      SourceText source,
      @Nullable Script parsed,
      @Nullable Path path,
      boolean report) {
    Dialect dialect = parsed != null ? parsed.tree().dialect() : thread.vm.dialect;
    Path file = path == null ? null : path.toAbsolutePath().normalize();
    Chunk chunk;
    try {
      ParseOptions options = CompileProgress.options(thread, dialect);
      if (Directive.in(source.text(), options).isEmpty()) {
        Script script = parsed != null ? parsed : Script.parseWith(source, options);
        chunk = thread.vm.compiler().compile(name, source, script);
      } else {
        chunk = Inclusion.compile(thread, name, source, options, file);
      }
    } catch (CompileError error) {
      Consumer<CompileError> sink = StandardLibrary.of(thread.vm).compileErrors;
      if (report && sink != null) {
        sink.accept(error);
      }
      throw error;
    }
    chunk.path = file;
    return Closures.load(thread, chunk.main());
  }
}
