package dev.scurry.tools.editor;

import dev.scurry.lsp.workspace.ScriptFiles;
import dev.scurry.text.NotSourceException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "requests",
    description =
        "Sends every request at random positions of real projects. Half are in files that are cut off.")
public final class RequestSampling implements Callable<Integer> {
  private static final int POSITIONS_PER_TEXT = 5;

  @Option(names = "--positions", description = "For each project. Default: 200.")
  int positions = 200;

  @Option(names = "--seed", description = "Default: 1.")
  long seed = 1;

  @Parameters(arity = "1..*", paramLabel = "FOLDER")
  List<Path> folders = List.of();

  private final Requests requests = new Requests();
  private final List<String> faults = new ArrayList<>();
  private int sampled;

  @Override
  public Integer call() throws IOException {
    for (Path folder : folders) {
      sample(folder, new Random(seed));
    }
    faults.addAll(requests.failures());
    requests.printTimings();
    faults.stream().distinct().forEach(System.out::println);
    System.out.printf(
        "%d positions, %d requests, %d errors%n", sampled, requests.count(), faults.size());
    return faults.isEmpty() ? 0 : 1;
  }

  private void sample(Path folder, Random random) throws IOException {
    List<Path> files = ScriptFiles.under(List.of(folder));
    try (Editor editor = new Editor(folder)) {
      editor.awaitIndexing();
      for (int done = 0; done < positions && !files.isEmpty(); done += 2 * POSITIONS_PER_TEXT) {
        Path file = files.get(random.nextInt(files.size()));
        try {
          Buffer buffer = new Buffer(editor, file, Buffer.read(file));
          sampleText(editor, buffer, random);
          buffer.replace(random.nextInt(buffer.text().length() + 1), buffer.text().length(), "");
          sampleText(editor, buffer, random);
          buffer.close();
        } catch (NotSourceException binary) {
          // No editor would open it.
        }
      }
      faults.addAll(editor.faults());
    }
  }

  /** The end of the text is always among the positions, as that is where a cut leaves its mess. */
  private void sampleText(Editor editor, Buffer buffer, Random random) {
    int length = buffer.text().length();
    for (int i = 0; i < POSITIONS_PER_TEXT; i++) {
      int offset = i == 0 ? length : random.nextInt(length + 1);
      for (String request : i == 0 ? Requests.ALL : Requests.AT_A_PLACE) {
        requests.send(request, editor, buffer, offset);
      }
      sampled++;
    }
  }
}
