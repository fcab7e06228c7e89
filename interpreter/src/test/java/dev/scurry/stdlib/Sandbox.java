package dev.scurry.stdlib;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scurry.runtime.SqString;
import dev.scurry.stdlib.text.Ascii;
import dev.scurry.syntax.Dialect;
import dev.scurry.text.SourceText;
import dev.scurry.vm.Hindsight;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.Vm;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** A VM with every library, whose files and standard streams belong to one test. */
final class Sandbox implements AutoCloseable {
  static final Path TESTDATA = Path.of(System.getProperty("scurry.root"), "testdata");
  static final Path PRELUDE = TESTDATA.resolve("scripts/prelude.nut");

  final ByteArrayOutputStream stdout = new ByteArrayOutputStream();
  final ByteArrayOutputStream stderr = new ByteArrayOutputStream();
  final StandardLibrary library;
  final SqThread thread;

  Sandbox(Dialect dialect, Path folder) {
    this(dialect, folder, "");
  }

  Sandbox(Dialect dialect, Path folder, String stdin) {
    InputStream input = new ByteArrayInputStream(stdin.getBytes(UTF_8));
    Host host = new SystemHost(input, stdout, stderr, folder, Map.of("GREETING", "hello"));
    library = StandardLibrary.install(new Vm(dialect), host, EnumSet.allOf(Library.class));
    thread = library.vm.mainThread;
  }

  /**
   * Runs a check on the dispatch loop, with what repeats translated, and with all code translated.
   */
  static void inBothEngines(Dialect dialect, Path parent, ThrowingConsumer<Sandbox> check)
      throws Throwable {
    Hindsight hindsight = new Hindsight();
    for (int run = 0; run < 3; run++) {
      try (Sandbox sandbox = new Sandbox(dialect, Files.createTempDirectory(parent, "run"))) {
        sandbox.library.vm.translations.threshold = Integer.MAX_VALUE;
        if (run > 0) {
          hindsight.follow(sandbox.library.vm);
        }
        sandbox.run(PRELUDE);
        check.accept(sandbox);
      }
    }
  }

  Object run(Path file) throws IOException {
    SqString name = SqString.of(file.getFileName().toString());
    return thread.call(
        Loader.load(thread, name, Files.readAllBytes(file), file, true), thread.root);
  }

  Object run(String source) {
    SqString name = SqString.of("test");
    return thread.call(
        Loader.compile(thread, name, SourceText.of(source), null, null, false), thread.root);
  }

  /** The lines printed so far, with each byte outside printable ASCII as {@code \xNN}. */
  List<String> lines() {
    StringBuilder text = new StringBuilder();
    for (byte letter : stdout.toByteArray()) {
      boolean isPlain = letter == '\n' || Ascii.isPrintable(letter);
      text.append(isPlain ? Character.toString(letter) : "\\x%02x".formatted(letter));
    }
    return text.toString().lines().toList();
  }

  @Override
  public void close() {
    library.close();
  }
}
