package dev.scurry.platform.project;

import dev.scurry.platform.Platform;
import dev.scurry.text.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The scripts that run together, and their platform. Every path is absolute. */
public final class ScriptProject {
  public final Path root;
  public final Platform platform;
  public final ProjectSettings settings;

  /** That of the script around which the project was found; null if it could be any. */
  public final @Nullable String side;

  /** The user's own scripts, in order. */
  public final List<Path> scripts;

  /** The scripts of {@code libraries} and {@code includePaths} that are not among the former. */
  public final List<Path> libraryScripts;

  /** The user's declaration files, those of the libraries first. */
  public final List<Path> declarations;

  private final ScriptResolver resolver;
  private final Map<Path, List<Path>> loaders = new HashMap<>();

  ScriptProject(
      Path root,
      List<Path> files,
      ProjectSettings settings,
      Platform platform,
      @Nullable String side) {
    this.side = side;
    this.root = root;
    this.platform = platform;
    this.settings = settings;
    List<Path> outside = new ArrayList<>();
    for (List<Path> paths : List.of(settings.libraries(), settings.includePaths())) {
      for (Path path : paths) {
        outside.addAll(
            Files.isDirectory(path) ? Folders.scriptsIn(path, any -> false) : List.of(path));
      }
    }
    List<Path> own = files.stream().filter(file -> !isInLibraries(file)).toList();
    List<Path> others =
        outside.stream().filter(file -> isInLibraries(file) || !file.startsWith(root)).toList();
    scripts = own.stream().filter(file -> !FolderScan.isDeclaration(file)).toList();
    libraryScripts = others.stream().filter(file -> !FolderScan.isDeclaration(file)).toList();
    List<Path> all = new ArrayList<>(others);
    all.addAll(own);
    declarations = all.stream().filter(FolderScan::isDeclaration).toList();
    resolver = new ScriptResolver(this);
  }

  /** A script with no platform, and no regard for the files around it. */
  public static ScriptProject alone(Path script) {
    Path file = LetterCase.asOnDisk(script.toAbsolutePath().normalize());
    return new ScriptProject(
        Objects.requireNonNull(file.getParent()),
        List.of(file),
        ProjectSettings.NONE,
        Platform.NONE,
        null);
  }

  /** A file that can't be read as text is empty here. Loading it will say why. */
  public static SourceText read(Path file) {
    try {
      // What is read from a pipe would be missing when it runs.
      return Files.isRegularFile(file)
          ? SourceText.decode(Files.readAllBytes(file))
          : SourceText.of("");
    } catch (IOException unreadable) {
      return SourceText.of("");
    }
  }

  /** The script that a loader means by a path, when it is written in a folder. */
  public @Nullable Path resolve(String written, Path folder) {
    return resolver.resolve(written, folder);
  }

  /** The user's scripts that name one in the call of a loader, or include it. */
  public List<Path> loadersOf(Path script) {
    return loaders.computeIfAbsent(script, new LoadSites(this)::loadersOf);
  }

  private boolean isInLibraries(Path file) {
    return settings.libraries().stream().anyMatch(file::startsWith);
  }
}
