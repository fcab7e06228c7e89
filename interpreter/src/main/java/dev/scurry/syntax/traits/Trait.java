package dev.scurry.syntax.traits;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One way in which dialects differ, which a platform can switch on or off by its label. */
public sealed interface Trait permits Syntax, Behaviour, Quirk {
  String name();

  /** Whether that release has it, as it is built by default. */
  boolean isIn(Version version);

  /** The name that users write, such as {@code bare-else}. */
  default String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static List<Trait> all() {
    List<Trait> all = new ArrayList<>(List.of(Syntax.values()));
    all.addAll(List.of(Behaviour.values()));
    all.addAll(List.of(Quirk.values()));
    return all;
  }

  static @Nullable Trait labelled(String label) {
    for (Trait trait : all()) {
      if (trait.label().equals(label)) {
        return trait;
      }
    }
    return null;
  }
}
