package dev.scurry.stdlib;

import dev.scurry.compiler.CompileError;
import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.ScriptText;
import dev.scurry.runtime.SqString;
import dev.scurry.syntax.ParseOptions;
import dev.scurry.syntax.binding.Script;
import dev.scurry.syntax.include.Expander;
import dev.scurry.syntax.include.Expansion;
import dev.scurry.syntax.include.IncludeException;
import dev.scurry.text.SourceText;
import dev.scurry.vm.SqThread;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Compiles a text that has directives, with the files that the VM may read. */
final class Inclusion implements Expander.Surroundings {

  private final StandardLibrary library;

  private Inclusion(SqThread thread) {

    library = StandardLibrary.of(thread.vm);
  }

  static Chunk compile(
      SqThread thread,
      SqString name,
      SourceText source,
      ParseOptions options,
      @Nullable Path path) {
    try {
      Expansion expansion = Expander.expand(path, source, options, new Inclusion(thread));
      return thread
          .vm
          .compiler()
          .compile(name, expansion, Script.parseWith(expansion.source(), options));
    } catch (IncludeException failure) {
      ScriptText text = ScriptText.of(failure.part, name, path);
      throw new CompileError(text.name, text.source, failure.error);
    }
  }

  @Override
  public @Nullable SourceText read(Path file) throws IOException {
    if (!library.granted.contains(Library.IO)) {
      throw new IOException("without the io library, a script reaches no file");
    }
    byte[] contents;
    try {
      contents = Loader.read(file, library.host.openScript(file));
    } catch (AccessDeniedException denied) {
      throw new IOException("permission denied", denied);
    } catch (IOException missingOrFolder) {
      return null;
    }
    return SourceText.decode(contents);
  }

  /** As in Builder: the environment variable of that name, or else null. */
  @Override
  public String valueOf(String name) {
    String value = library.granted.contains(Library.SYSTEM) ? library.host.getenv(name) : null;
    return value == null ? "null" : value;
  }

  @Override
  public Path workingDirectory() {
    return library.host.workingDirectory();
  }
}
