package dev.scurry.lsp.types;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * A name that may be written at some place.
 *
 * @param declaration finds a declaration of it, if there is one; that can take a search
 */
public record Candidate(String name, Rank rank, Supplier<Optional<Declaration>> declaration) {
  /** Where a name comes from, the likeliest source first. */
  public enum Rank {
    LOCAL,
    OWN,
    INHERITED,
    GLOBAL_IN_FILE,
    GLOBAL,
    BUILT_IN,
    GUESS
  }

  static Candidate of(Declaration declaration, Rank rank) {
    return new Candidate(declaration.name(), rank, () -> Optional.of(declaration));
  }
}
