package dev.scurry.syntax;

import dev.scurry.syntax.traits.Behaviour;
import dev.scurry.syntax.traits.BuiltInChoice;
import dev.scurry.syntax.traits.Quirk;
import dev.scurry.syntax.traits.Syntax;
import dev.scurry.syntax.traits.Trait;
import dev.scurry.syntax.traits.Version;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A Squirrel: a release, the traits that it has, and its built-ins. The four presets are the
 * releases as they come, and a platform varies one. Equal dialects are one object.
 *
 * <p>Ask it what it has: no other class compares versions.
 */
public final class Dialect {
  public static final Dialect V2_2 = new Dialect(Version.V2_2);
  public static final Dialect V3_0 = new Dialect(Version.V3_0);
  public static final Dialect V3_1 = new Dialect(Version.V3_1);
  public static final Dialect V3_2 = new Dialect(Version.V3_2);
  public static final Dialect NEWEST = V3_2;

  /** From the oldest to the newest. */
  public static final List<Dialect> PRESETS = List.of(V2_2, V3_0, V3_1, V3_2);

  private record Variation(Version version, Set<Trait> switched, BuiltInChoice builtIns) {}

  private static final Map<Variation, Dialect> VARIATIONS = new ConcurrentHashMap<>();

  private final Version version;

  /** The traits in which it differs from its release. */
  private final Set<Trait> switched;

  private final BuiltInChoice builtIns;

  // A bit for each trait, so that asking costs next to nothing.
  private final long syntax;
  private final long behaviour;
  private final long quirks;

  private Dialect(Version version) {
    this(version, Set.of(), BuiltInChoice.STANDARD);
  }

  private Dialect(Version version, Set<Trait> switched, BuiltInChoice builtIns) {
    this.version = version;
    this.switched = switched;
    this.builtIns = builtIns;
    syntax = bitsOf(Syntax.values());
    behaviour = bitsOf(Behaviour.values());
    quirks = bitsOf(Quirk.values());
  }

  /** The preset that a user names, or null for any other text, {@code auto} included. */
  public static @Nullable Dialect parse(String name) {
    return switch (name) {
      case "2", "2.2" -> V2_2;
      case "3.0" -> V3_0;
      case "3.1" -> V3_1;
      case "3", "3.2" -> V3_2;
      default -> null;
    };
  }

  public Version version() {
    return version;
  }

  /** The name of its release, which users see: {@code 3.2}. */
  public String label() {
    return version.label();
  }

  /** The preset of its release. */
  public Dialect preset() {
    return PRESETS.get(version.ordinal());
  }

  public BuiltInChoice builtIns() {
    return builtIns;
  }

  /** Whether its release is one of those two's, or between them. */
  public boolean isBetween(Dialect first, Dialect last) {
    return version.isBetween(first.version, last.version);
  }

  public boolean has(Syntax trait) {
    return (syntax & (1L << trait.ordinal())) != 0;
  }

  public boolean has(Behaviour trait) {
    return (behaviour & (1L << trait.ordinal())) != 0;
  }

  public boolean has(Quirk trait) {
    return (quirks & (1L << trait.ordinal())) != 0;
  }

  // The next three make Squirrel 2 another language, and so are no traits that could be switched.

  /** Closures share their enclosing locals; otherwise they copy a list, {@code : (a, b)}. */
  public boolean hasLexicalClosures() {
    return version != Version.V2_2;
  }

  /** {@code delegate} and {@code parent} are keywords, and {@code base} is not. */
  public boolean hasDelegateKeywords() {
    return version == Version.V2_2;
  }

  /** {@code vargv} is a local array; otherwise it and {@code vargc} are keywords. */
  public boolean hasVarargsArray() {
    return version != Version.V2_2;
  }

  /** This dialect with a trait switched on or off. */
  public Dialect with(Trait trait, boolean on) {
    Set<Trait> newSwitched = new HashSet<>(switched);
    if (trait.isIn(version) == on) {
      newSwitched.remove(trait);
    } else {
      newSwitched.add(trait);
    }
    return varied(newSwitched, builtIns);
  }

  public Dialect with(BuiltInChoice newBuiltIns) {
    return varied(switched, newBuiltIns);
  }

  /** The release and the switched traits, as in {@code 3.0 -bare-else +int32}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(label());
    for (Trait trait : switched.isEmpty() ? List.<Trait>of() : Trait.all()) {
      if (switched.contains(trait)) {
        text.append(trait.isIn(version) ? " -" : " +").append(trait.label());
      }
    }
    return text.toString();
  }

  /** Reads what {@link #toString} wrote; null for any other text. */
  public static @Nullable Dialect fromString(String text) {
    String[] words = text.split(" ", -1);
    Dialect dialect = parse(words[0]);
    for (int i = 1; i < words.length && dialect != null; i++) {
      boolean on = words[i].startsWith("+");
      Trait trait = on || words[i].startsWith("-") ? Trait.labelled(words[i].substring(1)) : null;
      dialect = trait == null ? null : dialect.with(trait, on);
    }
    return dialect;
  }

  private Dialect varied(Set<Trait> newSwitched, BuiltInChoice newBuiltIns) {
    if (newSwitched.isEmpty() && newBuiltIns.isStandard()) {
      return preset();
    }
    return VARIATIONS.computeIfAbsent(
        new Variation(version, Set.copyOf(newSwitched), newBuiltIns),
        key -> new Dialect(key.version, key.switched, key.builtIns));
  }

  private long bitsOf(Trait[] traits) {
    long bits = 0;
    for (int i = 0; i < traits.length; i++) {
      bits |= traits[i].isIn(version) != switched.contains(traits[i]) ? 1L << i : 0;
    }
    return bits;
  }
}
