package dev.scurry.cli;

import dev.scurry.lsp.workspace.ScriptFiles;
import dev.scurry.lsp.workspace.library.LibraryDeclarations;
import dev.scurry.lsp.workspace.settings.Configuration;
import dev.scurry.platform.Platform;
import dev.scurry.platform.PlatformFile;
import dev.scurry.platform.Platforms;
import dev.scurry.platform.draft.Draft;
import dev.scurry.platform.draft.Survey;
import dev.scurry.platform.project.PlatformMap;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.ParseOptions;
import dev.scurry.syntax.ParseOptions.Mode;
import dev.scurry.syntax.SyntaxTree;
import dev.scurry.syntax.binding.Script;
import dev.scurry.text.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What {@code declare} learns from, and the names that need no declaring. */
final class DraftSources {
  private final Configuration configuration;
  private final Path path;
  private final List<Path> files;
  private final Survey survey = new Survey();
  private boolean hasScripts;

  /**
   * Reads a project.
   *
   * @param draft the file to be written, whose present content doesn't count
   * @throws IOException with the message to show, if scurry.json is faulty
   */
  DraftSources(Path path, Path draft) throws IOException {
    this.path = path.toAbsolutePath();
    configuration = Configuration.nearest(path);
    if (!configuration.problems().isEmpty()) {
      throw new IOException(configuration.describe(configuration.problems().get(0)));
    }
    files = ScriptFiles.under(List.of(path));
    Set<Path> libraries = new HashSet<>(ScriptFiles.under(configuration.libraries()));
    List<Path> all = new ArrayList<>(files);
    libraries.stream().filter(library -> !files.contains(library)).forEach(all::add);
    for (Path file : all) {
      try {
        if (!Files.exists(draft) || !Files.isSameFile(file, draft)) {
          read(file, libraries.contains(file));
        }
      } catch (IOException fault) {
        System.err.println(file + ": warning: not read: " + ScriptFiles.reason(fault));
      }
    }
  }

  private void read(Path file, boolean isLibrary) throws IOException {
    SourceText source = ScriptFiles.read(file);
    if (ScriptFiles.isDeclaration(file.toString())) {
      addDeclarations(source.text());
    } else if (isLibrary) {
      survey.addDefinitions(Script.parse(source, configuration.dialect()));
    } else {
      survey.add(Script.parse(source, configuration.dialect()));
      hasScripts = true;
    }
  }

  boolean hasScripts() {
    return hasScripts;
  }

  /** Drafts what the language, the platform, the libraries and the declaration files all lack. */
  Draft draft(@Nullable String platformSetting) throws IOException {
    for (Dialect dialect : List.of(Dialect.V2_2, Dialect.NEWEST)) {
      LibraryDeclarations.sources(dialect).values().forEach(this::addDeclarations);
    }
    for (PlatformFile file : platform(platformSetting).api()) {
      addDeclarations(file.read().text());
    }
    return Draft.of(survey, configuration.globals());
  }

  private Platform platform(@Nullable String setting) throws IOException {
    if (setting == null && !configuration.detectsPlatform()) {
      return configuration.platform();
    }
    return setting == null || setting.equals(Platforms.AUTO)
        ? new PlatformMap(path, files.stream().map(Path::toAbsolutePath).toList(), null).platform()
        : Platforms.named(setting, Path.of(""));
  }

  private void addDeclarations(String text) {
    ParseOptions options = ParseOptions.of(Dialect.NEWEST).with(Mode.DECLARATIONS);
    survey.addDefinitions(Script.of(SyntaxTree.parse(text, options)));
  }
}
