package dev.scurry.platform;

import dev.scurry.syntax.AutoDialect;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.SyntaxTree;
import dev.scurry.syntax.traits.BuiltInChoice;
import dev.scurry.syntax.traits.Trait;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A platform's own Squirrel.
 *
 * @param preset the release that it starts from; null if its scripts have to show that
 * @param traits those that it has, or lacks, whatever the release
 * @param stockIf globals that only a script for the stock interpreter uses, such as a mod's tests
 */
public record Language(
    @Nullable Dialect preset,
    Map<Trait, Boolean> traits,
    BuiltInChoice builtIns,
    List<String> stockIf) {
  static final Language PLAIN = new Language(null, Map.of(), BuiltInChoice.STANDARD, List.of());

  /** Whether it is stock Squirrel, of no particular release. */
  public boolean isPlain() {
    return this == PLAIN;
  }

  /** The platform's dialect, on top of the release that a user or {@code auto} chose. */
  public Dialect on(Dialect release) {
    Dialect dialect = release.preset().with(builtIns);
    for (Map.Entry<Trait, Boolean> trait : traits.entrySet()) {
      dialect = dialect.with(trait.getKey(), trait.getValue());
    }
    return dialect;
  }

  /** The dialect in which to parse: the user's release or else its own; null for {@code auto}. */
  public @Nullable Dialect dialect(@Nullable Dialect explicit) {
    Dialect release = explicit != null ? explicit : preset;
    return release == null ? null : on(release);
  }

  /**
   * A guess at the platform must not break a script that is valid Squirrel. This gives a tree that
   * was parsed in a guessed language, or else the text in a release that accepts it.
   */
  public static SyntaxTree orValid(SyntaxTree guessed) {
    return guessed.errors().isEmpty() ? guessed : AutoDialect.choose(guessed, null, true);
  }

  /** This language, with what the {@code squirrel} and {@code builtIns} of a platform change. */
  Language changedBy(Manifest squirrel, Manifest choice) throws PlatformException {
    squirrel.allowOnly("dialect", "with", "without", "stockIf");
    choice.allowOnly("libraries", "with", "without");
    String name = squirrel.text("dialect", "");
    Dialect named = Dialect.parse(name);
    if (named == null && !name.isEmpty()) {
      throw squirrel.fault("dialect", "must be 2.2, 3.0, 3.1 or 3.2, not '" + name + "'");
    }
    Map<Trait, Boolean> switched = new HashMap<>(traits);
    readTraits(squirrel, "with", true, switched);
    readTraits(squirrel, "without", false, switched);
    BuiltInChoice changed =
        new BuiltInChoice(
            lackedLibraries(choice),
            changed(builtIns.added(), choice.texts("with"), choice.texts("without")),
            changed(builtIns.removed(), choice.texts("without"), choice.texts("with")));
    List<String> words = squirrel.has("stockIf") ? squirrel.texts("stockIf") : stockIf;
    return new Language(named != null ? named : preset, Map.copyOf(switched), changed, words);
  }

  private static void readTraits(
      Manifest squirrel, String key, boolean on, Map<Trait, Boolean> into)
      throws PlatformException {
    for (String label : squirrel.texts(key)) {
      Trait trait = Trait.labelled(label);
      if (trait == null) {
        List<String> known = Trait.all().stream().map(Trait::label).sorted().toList();
        throw squirrel.fault(
            key, "names '" + label + "', which is none of the traits " + String.join(", ", known));
      }
      into.put(trait, on);
    }
  }

  private Set<String> lackedLibraries(Manifest choice) throws PlatformException {
    if (!choice.has("libraries")) {
      return builtIns.lackedLibraries();
    }
    List<String> kept = choice.texts("libraries");
    if (!BuiltInChoice.LIBRARIES.containsAll(kept)) {
      throw choice.fault(
          "libraries", "may hold only " + String.join(", ", BuiltInChoice.LIBRARIES));
    }
    return changed(Set.of(), BuiltInChoice.LIBRARIES, kept);
  }

  private static Set<String> changed(Set<String> names, List<String> more, List<String> fewer) {
    Set<String> result = new HashSet<>(names);
    result.addAll(more);
    fewer.forEach(result::remove);
    return result;
  }
}
