package dev.scurry.tools.editor;

import com.google.gson.JsonArray;
import dev.scurry.lsp.workspace.ScriptFiles;
import dev.scurry.tools.harness.Scratch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "soak",
    description = {
      "Sends one server random edits and requests, and shows its heap along the way.",
      "Fails on an internal error, or if the final diagnostics differ from a fresh server's."
    })
public final class Soak implements Callable<Integer> {
  private static final int OPEN_FILES = 6;
  private static final int HEAP_READINGS = 5;

  /** One edit in so many restores its file, or the files would decay into noise. */
  private static final int RESTORE_ONE_IN = 15;

  private static final List<String> TYPED =
      List.of(
          "",
          "",
          ".",
          "(",
          ")",
          "{",
          "}",
          "[",
          "]",
          "\"",
          ",",
          ";",
          "\n",
          "\r\n",
          " ",
          "x",
          "::",
          "/*",
          "//",
          " <- ",
          " = ",
          "local ",
          "function ",
          "class ",
          "this.",
          "return ",
          "é",
          "😀");

  @Option(names = "--operations", description = "Default: 100000.")
  int operations = 100_000;

  @Option(names = "--seed", description = "Default: 1.")
  long seed = 1;

  @Parameters(arity = "0..1", paramLabel = "FOLDER", description = "Default: a generated project.")
  @Nullable Path folder;

  private final Requests requests = new Requests();
  private final List<Buffer> buffers = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    try (Scratch scratch = Scratch.create()) {
      if (folder == null) {
        GeneratedCode.project(scratch, 10_000);
      }
      Path root = folder == null ? scratch.folder() : folder;
      try (Editor editor = new Editor(root)) {
        soak(editor, root, new Random(seed));
        int differing = differencesFromAFreshServer(root);
        List<String> faults = new ArrayList<>(editor.faults());
        faults.addAll(requests.failures());
        faults.stream().distinct().forEach(System.out::println);
        System.out.printf(
            "%d operations, %d errors, %d of %d files differ from a fresh start%n",
            operations, faults.size(), differing, buffers.size());
        return faults.isEmpty() && differing == 0 ? 0 : 1;
      }
    }
  }

  private void soak(Editor editor, Path root, Random random) throws IOException {
    editor.awaitIndexing();
    List<Path> files = new ArrayList<>(ScriptFiles.under(List.of(root)));
    Collections.shuffle(files, random);
    for (Path file : files.subList(0, Math.min(OPEN_FILES, files.size()))) {
      buffers.add(new Buffer(editor, file, Buffer.read(file)));
    }
    for (int done = 1; done <= operations; done++) {
      Buffer buffer = buffers.get(random.nextInt(buffers.size()));
      int offset = random.nextInt(buffer.text().length() + 1);
      if (random.nextBoolean()) {
        edit(buffer, offset, random);
      } else {
        requests.send(
            Requests.ALL.get(random.nextInt(Requests.ALL.size())), editor, buffer, offset);
      }
      if (done % Math.max(1, operations / HEAP_READINGS) == 0) {
        System.out.printf("after %d operations: %.1f MB live%n", done, editor.liveMegabytes());
      }
    }
  }

  private static void edit(Buffer buffer, int offset, Random random) throws IOException {
    int length = buffer.text().length();
    if (random.nextInt(RESTORE_ONE_IN) == 0) {
      buffer.replace(0, length, Buffer.read(buffer.file()));
    } else {
      int deleted = random.nextBoolean() ? 0 : random.nextInt(20);
      buffer.replace(
          offset, Math.min(length, offset + deleted), TYPED.get(random.nextInt(TYPED.size())));
    }
  }

  private int differencesFromAFreshServer(Path root) throws IOException {
    List<JsonArray> soaked = finalDiagnostics(buffers);
    try (Editor editor = new Editor(root)) {
      editor.awaitIndexing();
      List<JsonArray> fresh =
          finalDiagnostics(
              buffers.stream().map(old -> new Buffer(editor, old.file(), old.text())).toList());
      int differing = 0;
      for (int i = 0; i < buffers.size(); i++) {
        if (!soaked.get(i).equals(fresh.get(i))) {
          System.out.printf(
              "%s%n  soaked: %s%n  fresh:  %s%n",
              buffers.get(i).file(), soaked.get(i), fresh.get(i));
          differing++;
        }
      }
      return differing;
    }
  }

  /** An empty edit gives each file a new version, whose diagnostics know of all the other files. */
  private static List<JsonArray> finalDiagnostics(List<Buffer> open) {
    open.forEach(buffer -> buffer.replace(0, 0, ""));
    return open.stream().map(Buffer::diagnostics).toList();
  }
}
