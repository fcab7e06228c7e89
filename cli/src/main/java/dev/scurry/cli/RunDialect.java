package dev.scurry.cli;

import dev.scurry.api.Dialect;
import dev.scurry.api.Program;
import dev.scurry.lsp.workspace.Configuration;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The dialect in which a program runs: the one asked for, else scurry.json's, else auto's. */
final class RunDialect {
  private static final String AUTO = "auto";

  private RunDialect() {}

  static boolean isSetting(String name) {
    return name.equals(AUTO) || Dialect.named(name).isPresent();
  }

  /**
   * Chooses the dialect.
   *
   * @param setting what the user asked for, if anything
   * @throws IOException with the message to show, if scurry.json is faulty
   */
  static Dialect of(Program program, @Nullable String setting) throws IOException {
    Dialect named = named(program.file(), setting);
    if (named != null) {
      return named;
    }
    Dialect favoured = Neighbours.dialectOf(program.file());
    return favoured == null ? program.detectDialect() : program.detectDialect(favoured);
  }

  /** The dialect that the setting or else scurry.json names for a path; null for auto. */
  static @Nullable Dialect named(Path path, @Nullable String setting) throws IOException {
    if (setting != null) {
      return Dialect.named(setting).orElse(null);
    }
    Configuration configuration = Configuration.nearest(path);
    List<String> problems = new ArrayList<>();
    for (Configuration.Problem problem : configuration.problems()) {
      problems.add(configuration.describe(problem));
    }
    if (!problems.isEmpty()) {
      throw new IOException(String.join(System.lineSeparator(), problems));
    }
    dev.scurry.syntax.Dialect configured = configuration.dialect();
    return configured == null ? null : Dialect.named(configured.label()).orElseThrow();
  }
}
