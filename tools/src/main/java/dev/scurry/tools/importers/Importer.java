package dev.scurry.tools.importers;

import dev.scurry.tools.harness.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Option;

/** The base of each {@code import-*} command, which {@code Bench} lists. */
public abstract class Importer implements Callable<Integer> {
  @Option(
      names = "--into",
      paramLabel = "FOLDER",
      description = "The folder of platforms to write in. Default: this checkout's.")
  Path platforms = Checkout.ROOT.resolve("platforms/src/main/resources/platforms");

  /** Reads the game's sources, and calls {@link #write} for each file of declarations. */
  protected abstract void run() throws IOException;

  @Override
  public final Integer call() {
    try {
      run();
      return 0;
    } catch (NoSuchFileException e) {
      System.err.println("cannot import: there is no " + e.getFile());
    } catch (IOException | IllegalArgumentException e) {
      System.err.println("cannot import: " + e.getMessage());
    }
    return 1;
  }

  /** Writes a file such as {@code tf2/api/classes.d.nut}. */
  protected final void write(String file, String heading, List<? extends ApiEntry> declarations)
      throws IOException {
    Path path = platforms.resolve(file);
    Files.createDirectories(path.getParent());
    Files.writeString(path, DeclarationWriter.write(heading, declarations));
    System.out.printf("%s: %d names%n", file, count(declarations));
  }

  /** Call it last, so that no description is lost in silence. */
  protected final void reportUnused(OwnDescriptions descriptions) {
    descriptions.unused().forEach(name -> System.err.println("described but not found: " + name));
  }

  private static int count(List<? extends ApiEntry> declarations) {
    return declarations.stream()
        .mapToInt(each -> 1 + (each instanceof Owner owner ? count(owner.members()) : 0))
        .sum();
  }
}
