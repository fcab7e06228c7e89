package dev.scurry.api;

import dev.scurry.compiler.CompileError;
import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.Closure;
import dev.scurry.runtime.SqString;
import dev.scurry.stdlib.Loader;
import dev.scurry.syntax.binding.Script;
import dev.scurry.text.SourceText;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.limits.CompileProgress;
import dev.scurry.vm.operations.Closures;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The ways in which the host turns a text into a function. */
final class Compilation {
  private Compilation() {}

  static Closure ofText(HostedMachine machine, SqThread thread, String text, String name) {
    return machine.attempt(
        thread,
        () -> Loader.compile(thread, SqString.of(name), SourceText.of(text), null, null, true));
  }

  /** A text that returns the value of its last statement, if that is an expression. */
  static Closure ofExpressions(HostedMachine machine, String text, String name) {
    SourceText source = SourceText.of(text);
    return machine.attempt(
        () -> {
          try {
            Script script =
                Script.parseWith(
                    source,
                    CompileProgress.options(machine.vm.currentThread(), machine.vm.dialect));
            Chunk chunk =
                machine.vm.compiler().compileInteractive(SqString.of(name), source, script);
            return Closures.load(machine.thread(), chunk.main());
          } catch (CompileError error) {
            Consumer<CompileError> handler = machine.library.compileErrors;
            if (handler != null) {
              handler.accept(error);
            }
            throw error;
          }
        });
  }

  /** A source file in any encoding, or a saved closure. */
  static Closure ofBytes(
      HostedMachine machine, SqThread thread, byte[] contents, String name, @Nullable Path file) {
    return machine.attempt(
        thread,
        new Supplier<>() {
          @Override
          public Closure get() {
            return Loader.load(thread, SqString.of(name), contents, file, true);
          }
        });
  }

  static Closure ofFile(HostedMachine machine, SqThread thread, Path file) throws IOException {
    try (InputStream input =
        Channels.newInputStream(machine.library.host.openScript(file.toAbsolutePath()))) {
      return ofBytes(machine, thread, read(input), nameOf(file), file.toAbsolutePath());
    }
  }

  /** In an ASCII locale a path's text loses its accents, but its URI keeps them. */
  private static String nameOf(Path file) {
    String name = file.toString();
    return name.indexOf('\uFFFD') < 0
        ? name
        : Objects.requireNonNullElse(file.toUri().getPath(), name);
  }

  static byte[] read(Path file) throws IOException {
    try (InputStream input = Files.newInputStream(file)) {
      return read(input);
    }
  }

  /** Stops at a limit, as a device or a stream may have no end. */
  static byte[] read(InputStream input) throws IOException {
    try {
      byte[] contents = input.readNBytes(Loader.MAX_FILE_BYTES + 1);
      if (contents.length > Loader.MAX_FILE_BYTES) {
        throw new IOException("it is larger than " + (Loader.MAX_FILE_BYTES >> 20) + " MB");
      }
      return contents;
    } catch (OutOfMemoryError exhausted) {
      throw new IOException("it does not fit in memory", exhausted);
    }
  }
}
