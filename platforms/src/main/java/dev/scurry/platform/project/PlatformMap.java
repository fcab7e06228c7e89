package dev.scurry.platform.project;

import dev.scurry.platform.Platform;
import dev.scurry.platform.Platform.Side;
import dev.scurry.platform.draft.Survey;
import dev.scurry.syntax.binding.Script;
import dev.scurry.text.SourceText;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The platform and side of each script below a folder. One repository may hold scripts for several
 * games, so where the whole leaves doubt, each folder in it speaks for itself. The editor and a run
 * both ask here, and so agree.
 */
public final class PlatformMap {
  private static final int MAX_SIDE_SAMPLE = 40;

  private final Path root;
  private final List<Path> scripts;
  private final Detector detector;

  /** The root's, and those of the folders that differ from the one above. */
  private final Map<Path, Platform> platforms = new HashMap<>();

  private final Map<Path, Platform> ownPlatforms = new ConcurrentHashMap<>();
  private final Map<Path, Optional<String>> ownSides = new ConcurrentHashMap<>();
  private final Map<Path, List<String>> folderSides = new ConcurrentHashMap<>();

  /**
   * @param chosen null to detect it
   */
  public PlatformMap(Path root, Collection<Path> files, @Nullable Platform chosen) {
    this(root, files, chosen, new Detector());
  }

  PlatformMap(Path root, Collection<Path> files, @Nullable Platform chosen, Detector detector) {
    this.root = root;
    this.detector = detector;
    scripts = files.stream().filter(file -> !FolderScan.isDeclaration(file)).sorted().toList();
    platforms.put(root, chosen != null ? chosen : Platform.NONE);
    if (chosen == null) {
      survey(root, scripts, Platform.NONE);
    }
  }

  /** That of the project as a whole. */
  public Platform platform() {
    return gameOf(root);
  }

  /** For a script that shows itself to be a tool beside the game, its language is the stock one. */
  public Platform platformOf(Path script) {
    return platformOf(script, ScriptProject::read);
  }

  /** Likewise, for a caller that may have the text already. */
  public Platform platformOf(Path script, Function<Path, SourceText> reader) {
    Platform game = gameOf(script);
    List<String> marks = game.language().stockIf();
    return marks.isEmpty()
        ? game
        : ownPlatforms.computeIfAbsent(
            script, file -> usesAny(marks, reader.apply(file)) ? game.inStockSquirrel() : game);
  }

  /** The platform whose API a script has, whichever language it is in. */
  public Platform gameOf(Path script) {
    for (Path at = script; at != null; at = at.getParent()) {
      if (platforms.containsKey(at)) {
        return platforms.get(at);
      }
    }
    return platform();
  }

  /** The side that a script shows, or else the one that the scripts nearest to it do. */
  public @Nullable String sideOf(Path script) {
    List<Side> sides = gameOf(script).sides();
    Optional<String> own = sides.isEmpty() ? Optional.empty() : ownSideOf(script);
    if (sides.isEmpty() || own.isPresent()) {
      return own.orElse(null);
    }
    List<String> shown = List.of();
    for (Path folder = script.getParent();
        shown.isEmpty() && folder != null && folder.startsWith(root);
        folder = folder.getParent()) {
      shown =
          folderSides.computeIfAbsent(folder, this::sidesShownIn).stream()
              .filter(name -> sides.stream().anyMatch(side -> side.name().equals(name)))
              .toList();
    }
    return shown.size() == 1
        ? shown.get(0)
        : sides.stream().filter(Side::isDefault).map(Side::name).findFirst().orElse(null);
  }

  /** The widest folder around a script that is for its game, or for one of the same family. */
  Path homeOf(Path script) {
    Platform own = gameOf(script);
    Path home = root;
    for (Path at = script; at != null && at.startsWith(root); at = at.getParent()) {
      Platform there = platforms.get(at);
      if (there != null && !own.extendsOrIs(there)) {
        break;
      }
      home = there != null ? at : home;
    }
    return home;
  }

  private void survey(Path folder, List<Path> within, Platform above) {
    Detector.Verdict verdict = detector.judge(within);
    boolean addsNothing = verdict.platform().isNone() || above.extendsOrIs(verdict.platform());
    Platform platform = addsNothing ? above : verdict.platform();
    if (!addsNothing) {
      platforms.put(folder, platform);
    }
    if (verdict.isContested()) {
      int depth = folder.getNameCount();
      within.stream()
          .filter(script -> script.startsWith(folder) && script.getNameCount() > depth + 1)
          .collect(
              Collectors.groupingBy(
                  script -> folder.resolve(script.getName(depth)),
                  LinkedHashMap::new,
                  Collectors.toList()))
          .forEach((subfolder, its) -> survey(subfolder, its, platform));
    }
  }

  private static boolean usesAny(List<String> globals, SourceText source) {
    if (globals.stream().noneMatch(source.text()::contains)) {
      return false;
    }
    Survey survey = new Survey();
    survey.add(Script.parse(source, null));
    return !Collections.disjoint(survey.usedGlobals(), globals);
  }

  private Optional<String> ownSideOf(Path script) {
    return ownSides.computeIfAbsent(
        script, file -> Optional.ofNullable(Detector.sideOf(gameOf(file), file)));
  }

  private List<String> sidesShownIn(Path folder) {
    return scripts.stream()
        .filter(script -> script.startsWith(folder))
        .limit(MAX_SIDE_SAMPLE)
        .flatMap(script -> ownSideOf(script).stream())
        .distinct()
        .toList();
  }
}
