package dev.scurry.tools.editor;

import com.google.gson.JsonElement;
import dev.scurry.tools.harness.Scratch;
import dev.scurry.tools.harness.Timings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "typing",
    description =
        "Times one edit plus one member completion through stdio, in a new server, with no warm-up.")
public final class TypingBenchmark implements Callable<Integer> {
  private static final List<String> TYPED = List.of(".", "h", "e", "a");

  /** A statement that starts with a member access, whose receiver we can type again above it. */
  private static final Pattern REAL_PLACE =
      Pattern.compile("(?m)(?<=[;{]\\r?\\n)[ \\t]+([\\w:.]+)\\.\\w+\\(");

  private static final Pattern GENERATED_PLACE =
      Pattern.compile("(?m)^ +foreach .*(?=[^}]*}\\s*return (target))");

  @Option(names = "--lines", description = "The size of the generated file. Default: 20000.")
  int lines = 20_000;

  @Option(names = "--file", description = "Type in this script, in place of a generated one.")
  @Nullable Path file;

  @Option(names = "--project", description = "The workspace folder of that script.")
  @Nullable Path project;

  @Option(names = "--keystrokes", description = "Default: 400.")
  int keystrokes = 400;

  @Option(names = "--pause", description = "Milliseconds between keystrokes. Default: 30.")
  int pause = 30;

  private final Timings timings = new Timings();
  private int empty;

  @Override
  public Integer call() throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.create()) {
      Path script = file != null ? file : scratch.write("big.nut", GeneratedCode.file(lines));
      try (Editor editor = new Editor(file != null ? project : scratch.folder())) {
        Buffer buffer = new Buffer(editor, script, Buffer.read(script));
        buffer.diagnostics();
        List<MatchResult> places =
            (file != null ? REAL_PLACE : GENERATED_PLACE).matcher(buffer.text()).results().toList();
        if (places.isEmpty()) {
          System.err.println("bench typing: the script has no method call to type beside");
          return 1;
        }
        Random random = new Random(1);
        while (timings.count() < keystrokes) {
          typeAt(places.get(random.nextInt(places.size())), editor, buffer);
        }
        System.out.printf(
            "%d lines, %d keystrokes: first %.1f ms, median %.1f ms, 99th percentile %.1f ms, %d empty lists%n",
            buffer.text().lines().count(),
            timings.count(),
            timings.first(),
            timings.median(),
            timings.percentile(99),
            empty);
        editor.faults().forEach(System.out::println);
        return editor.faults().isEmpty() && (file != null || empty == 0) ? 0 : 1;
      }
    }
  }

  /** Types a member access on a new line, asking for completion at each key, then takes it back. */
  private void typeAt(MatchResult place, Editor editor, Buffer buffer) throws InterruptedException {
    buffer.replace(place.start(), place.start(), place.group(1) + "\n");
    int cursor = place.start() + place.group(1).length();
    for (String key : TYPED) {
      Thread.sleep(pause);
      long start = System.nanoTime();
      buffer.replace(cursor, cursor, key);
      cursor++;
      JsonElement list = editor.ask("textDocument/completion", buffer.paramsAt(cursor));
      timings.addSince(start);
      empty += list.getAsJsonObject().getAsJsonArray("items").isEmpty() ? 1 : 0;
    }
    buffer.replace(place.start(), cursor + 1, "");
  }
}
