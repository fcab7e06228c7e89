package dev.scurry.tools.accuracy;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.scurry.lsp.workspace.ScriptFiles;
import dev.scurry.tools.harness.Checkout;
import dev.scurry.tools.harness.Scratch;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = {
      "Runs `scurry check` on real projects and counts its warnings.",
      "Fails unless it accepts exactly the files that some C compiler accepts."
    })
public final class CompilerAgreement implements Callable<Integer> {
  private static final byte[] BYTE_ORDER_MARK = "\uFEFF".getBytes(UTF_8);

  @Option(
      names = "--sq",
      required = true,
      paramLabel = "PATH",
      description = "A C interpreter. Repeat it.")
  List<Path> compilers = List.of();

  @Parameters(arity = "1..*", paramLabel = "FOLDER")
  List<Path> folders = List.of();

  private final Map<String, Integer> warnings = new TreeMap<>();
  private int files;
  private long lines;
  private int refused;
  private int disagreements;

  @Override
  public Integer call() throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.create()) {
      for (Path folder : folders) {
        compare(folder.toAbsolutePath().normalize(), scratch);
      }
    }
    int total = warnings.values().stream().mapToInt(Integer::intValue).sum();
    System.out.printf(
        "%d files, %d refused, %d disagreements with the C compilers%n",
        files, refused, disagreements);
    System.out.printf(
        "%d lines, %d warnings, %.2f per 1,000 lines: %s%n",
        lines, total, 1000.0 * total / lines, warnings);
    return disagreements == 0 ? 0 : 1;
  }

  private void compare(Path folder, Scratch scratch) throws IOException, InterruptedException {
    Set<Path> failing = check(folder);
    refused += failing.size();
    for (Path file : ScriptFiles.under(List.of(folder))) {
      byte[] content = Files.readAllBytes(file);
      files++;
      lines += new String(content, UTF_8).lines().count();
      boolean compiles = compiles(content, scratch);
      if (compiles == failing.contains(file)) {
        disagreements++;
        System.out.println(
            file + (compiles ? ": only Scurry refuses it" : ": only Scurry accepts it"));
      }
    }
  }

  /** Counts the warnings, and gives the files that do not compile. */
  private Set<Path> check(Path folder) throws IOException {
    Process check =
        Checkout.scurry("check", "--format", "json", folder.toString())
            .redirectError(Redirect.INHERIT)
            .start();
    Set<Path> failing = new HashSet<>();
    for (JsonElement element : JsonParser.parseReader(check.inputReader(UTF_8)).getAsJsonArray()) {
      JsonObject diagnostic = element.getAsJsonObject();
      String code = diagnostic.get("code").getAsString();
      if (code.equals("syntax") || code.equals("skipped-file")) {
        failing.add(Path.of(diagnostic.get("file").getAsString()));
      } else if (!diagnostic.get("severity").getAsString().equals("hint")) {
        warnings.merge(code, 1, Integer::sum);
      }
    }
    return failing;
  }

  /** The exit status of sq says nothing, so we look for its output. Squirrel 2 trips on a BOM. */
  private boolean compiles(byte[] content, Scratch scratch)
      throws IOException, InterruptedException {
    int mark = BYTE_ORDER_MARK.length;
    boolean marked =
        content.length >= mark && Arrays.equals(content, 0, mark, BYTE_ORDER_MARK, 0, mark);
    Path source = scratch.folder().resolve("source.nut");
    Files.write(source, marked ? Arrays.copyOfRange(content, mark, content.length) : content);
    Path output = scratch.folder().resolve("out.cnut");
    for (Path compiler : compilers) {
      new ProcessBuilder(compiler.toString(), "-c", "-o", output.toString(), source.toString())
          .redirectErrorStream(true)
          .redirectOutput(Redirect.DISCARD)
          .start()
          .waitFor();
      if (Files.deleteIfExists(output)) {
        return true;
      }
    }
    return false;
  }
}
