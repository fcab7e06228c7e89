package dev.scurry.api;

import dev.scurry.stdlib.SavedClosure;
import dev.scurry.syntax.AutoDialect;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.Directive;
import dev.scurry.syntax.ParseOptions;
import dev.scurry.syntax.SyntaxTree;
import dev.scurry.syntax.include.IncludeSearch;
import dev.scurry.text.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses one dialect for all the files of a program, since they will share a VM. */
final class ProgramDialect {
  private static final int MAX_FILES = 32;
  private static final List<String> LOADERS = List.of("dofile(\"", "loadfile(\"");

  private final List<Path> files = new ArrayList<>();
  private final List<SyntaxTree> trees = new ArrayList<>();
  private @Nullable Dialect chosen;

  private ProgramDialect(@Nullable Dialect preferred) {
    chosen = preferred;
  }

  static Dialect of(Program program, @Nullable Dialect preferred) {
    ProgramDialect choice = new ProgramDialect(preferred);
    choice.files.add(program.file());
    choice.files.addAll(program.preloads());
    for (int i = 0; i < Math.min(choice.files.size(), MAX_FILES); i++) {
      choice.consider(choice.files.get(i));
    }
    return choice.chosen != null ? choice.chosen : Dialect.NEWEST;
  }

  private void consider(Path file) {
    // What is read from a pipe would be missing when the program runs.
    if (!Files.isRegularFile(file)) {
      return;
    }
    try {
      byte[] contents = Compilation.read(file);
      Dialect saved = SavedClosure.dialectOf(contents);
      if (saved != null) {
        propose(saved);
        return;
      }
      SourceText source = SourceText.decode(contents);
      ParseOptions options = ParseOptions.of(chosen != null ? chosen : Dialect.NEWEST);
      SyntaxTree first = SyntaxTree.parse(source.text(), options.with(source.encoding()));
      SyntaxTree tree = AutoDialect.choose(first, chosen, false);
      propose(tree.dialect());
      trees.add(tree);
      addLoadedFiles(file, source.text());
      addIncludedFiles(file, tree);
    } catch (IOException | OutOfMemoryError ignored) {
      // Running the program will report it.
    }
  }

  /** Takes the dialect, unless that would spoil a file that came before. */
  private void propose(Dialect dialect) {
    for (SyntaxTree earlier : trees) {
      if (dialect == chosen || AutoDialect.choose(earlier, dialect, true).dialect() != dialect) {
        return;
      }
    }
    chosen = dialect;
  }

  private void addLoadedFiles(Path file, String text) {
    for (String loader : LOADERS) {
      for (int at = text.indexOf(loader); at >= 0; at = text.indexOf(loader, at + 1)) {
        int start = at + loader.length();
        int end = text.indexOf('"', start);
        if (end > start && files.size() < MAX_FILES) {
          add(file, text.substring(start, end));
        }
      }
    }
  }

  private void addIncludedFiles(Path file, SyntaxTree tree) {
    for (Directive.Include include : Directive.includesIn(tree)) {
      Path folder = file.toAbsolutePath().resolveSibling(".").normalize();
      for (Path candidate : IncludeSearch.candidates(include, folder, List.of())) {
        if (Files.isRegularFile(candidate)) {
          if (!files.contains(candidate)) {
            files.add(candidate);
          }
          break;
        }
      }
    }
  }

  /** The program's working directory is not known yet. Mostly it is the script's, or our own. */
  private void add(Path loader, String name) {
    try {
      Path beside = loader.resolveSibling(name).normalize();
      Path found = Files.exists(beside) ? beside : Path.of(name);
      if (!files.contains(found)) {
        files.add(found);
      }
    } catch (InvalidPathException ignored) {
      // It names no file.
    }
  }
}
