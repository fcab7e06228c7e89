package dev.scurry.lsp.types;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * A name that may be written at some place.
 *
 * @param declaration finds a declaration of it, if there is one; that can take a search
 * @param isCalled for a name without a declaration, whether it is a function
 * @param type for a field of a record, which has no declaration, its type in words
 */
public record Candidate(
    String name,
    Rank rank,
    Supplier<Optional<Declaration>> declaration,
    boolean isCalled,
    String type) {
  /** Where a name comes from, the likeliest source first. */
  public enum Rank {
    LOCAL,
    OWN,
    INHERITED,
    GLOBAL_IN_FILE,
    GLOBAL,
    BUILT_IN,
    /** A member of a class that the game derives from the one that it declares a value with. */
    DERIVED,
    GUESS
  }

  public Candidate(String name, Rank rank, Supplier<Optional<Declaration>> declaration) {
    this(name, rank, declaration, false, "");
  }

  public static Candidate of(Declaration declaration, Rank rank) {
    return new Candidate(declaration.name(), rank, () -> Optional.of(declaration));
  }
}
