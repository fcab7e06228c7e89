package dev.scurry.platform.project;

import dev.scurry.platform.FilePattern;
import dev.scurry.platform.Platform;
import dev.scurry.platform.Platform.Side;
import dev.scurry.platform.Platform.Sign;
import dev.scurry.platform.Platforms;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells which platform some scripts are for, by the signs that each platform lists. */
final class Detector {
  private static final double ENOUGH = 3;

  /** What a platform needs of its own signs, beside those of the one that it extends. */
  private static final double ENOUGH_TO_REFINE = 2;

  /** A rival with this share of the leader's score leaves too much doubt. */
  private static final double RIVAL_SHARE = 0.5;

  private static final int MAX_SAMPLE = 120;
  private static final int MAX_SIGN_FILES = 8;

  private final List<Platform> platforms;
  private final Map<Path, ScriptWords> words = new HashMap<>();

  /** One detector reads each file once, so it is for one moment. */
  Detector() {
    this(Platforms.shipped());
  }

  Detector(List<Platform> platforms) {
    this.platforms = platforms;
  }

  /**
   * @param platform in doubt, {@link Platform#NONE}
   * @param isContested whether some of the scripts show another, so that their folders may differ
   */
  record Verdict(Platform platform, boolean isContested) {}

  Verdict judge(List<Path> scripts) {
    Survey survey = new Survey(scripts);
    Platform found = refine(Platform.NONE, survey, 0);
    boolean isContested =
        platforms.stream()
            .anyMatch(
                other -> !found.extendsOrIs(other) && survey.support(other) >= ENOUGH_TO_REFINE);
    return new Verdict(found, isContested);
  }

  /** The side of a platform that a script shows; null if it could be for any. */
  static @Nullable String sideOf(Platform platform, Path script) {
    for (Side side : platform.sides()) {
      if (side.files().stream().anyMatch(file -> new FilePattern(file).matches(script))) {
        return side.name();
      }
    }
    if (platform.sides().isEmpty()) {
      return null;
    }
    ScriptWords words = ScriptWords.of(script);
    List<Side> shown =
        platform.sides().stream().filter(side -> words.hasAny(side.words())).toList();
    return shown.size() == 1 ? shown.get(0).name() : null;
  }

  /** Whether a folder holds a file or folder that is a sign of some platform. */
  boolean isMarked(Path folder) {
    return platforms.stream()
        .flatMap(platform -> platform.signs().stream())
        .filter(sign -> sign.weight() >= ENOUGH_TO_REFINE)
        .anyMatch(
            sign ->
                sign.file() != null && holds(sign, new FilePattern(sign.file()).findIn(folder)));
  }

  /** Goes down from a platform to the one of those that extend it which stands out, if any does. */
  private Platform refine(Platform base, Survey survey, double baseScore) {
    List<Platform> ranked = new ArrayList<>(derivedFrom(base));
    ranked.sort(Comparator.comparingDouble(platform -> -best(platform, survey)));
    if (ranked.isEmpty()) {
      return base;
    }
    Platform leader = ranked.get(0);
    double score = best(leader, survey);
    double rival = ranked.size() > 1 ? best(ranked.get(1), survey) : 0;
    boolean standsOut =
        score >= ENOUGH_TO_REFINE
            && baseScore + score >= ENOUGH
            && (rival < ENOUGH_TO_REFINE || rival < score * RIVAL_SHARE);
    return standsOut ? refine(leader, survey, baseScore + survey.score(leader)) : base;
  }

  /** A sign for a platform also speaks for the one that it extends; one against it does not. */
  private double best(Platform platform, Survey survey) {
    return survey.score(platform)
        + derivedFrom(platform).stream()
            .mapToDouble(each -> best(each, survey))
            .reduce(0, Math::max);
  }

  private List<Platform> derivedFrom(Platform base) {
    return platforms.stream()
        .filter(
            platform ->
                Objects.requireNonNullElse(platform.base(), Platform.NONE)
                    .name()
                    .equals(base.name()))
        .toList();
  }

  private boolean holds(Sign sign, List<Path> found) {
    return found.stream()
        .limit(MAX_SIGN_FILES)
        .anyMatch(
            file ->
                sign.words().isEmpty()
                    || (Files.isRegularFile(file) && wordsOf(file).hasAny(sign.words())));
  }

  private ScriptWords wordsOf(Path file) {
    return words.computeIfAbsent(file, ScriptWords::of);
  }

  /** What one set of scripts shows. */
  private final class Survey {
    /** The scripts, and every folder that holds one. */
    private final Set<Path> paths = new LinkedHashSet<>();

    private final ScriptWords sample = new ScriptWords("");
    private final Map<String, Double> scores = new HashMap<>();
    private final Set<Path> nearFolders = new HashSet<>();

    Survey(List<Path> scripts) {
      int stride = scripts.size() / MAX_SAMPLE + 1;
      for (int i = 0; i < scripts.size(); i += stride) {
        sample.used.addAll(wordsOf(scripts.get(i)).used);
        sample.defined.addAll(wordsOf(scripts.get(i)).defined);
      }
      for (Path script : scripts) {
        Path path = script;
        while (path != null && paths.add(path)) {
          path = path.getParent();
        }
      }
      if (!scripts.isEmpty()) {
        nearFolders.addAll(Folders.above(scripts.get(0)));
      }
    }

    double score(Platform platform) {
      return scores.computeIfAbsent(
          platform.name(), unused -> platform.signs().stream().mapToDouble(this::score).sum());
    }

    /** The score without the signs against, which may come from other folders. */
    double support(Platform platform) {
      return platform.signs().stream()
          .filter(sign -> sign.weight() > 0)
          .mapToDouble(this::score)
          .sum();
    }

    private double score(Sign sign) {
      if (sign.file() == null) {
        return sign.weight()
            * sign.words().stream().filter(word -> sample.has(word, sample.defined)).count();
      }
      FilePattern pattern = new FilePattern(sign.file());
      boolean isShown =
          holds(sign, paths.stream().filter(pattern::matches).toList())
              || nearFolders.stream().anyMatch(folder -> holds(sign, pattern.findIn(folder)));
      return isShown ? sign.weight() : 0;
    }
  }
}
