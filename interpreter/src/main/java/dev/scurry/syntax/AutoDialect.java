package dev.scurry.syntax;

import org.jspecify.annotations.Nullable;

/** The {@code auto} setting: chooses the dialect of a file from its text and its project. */
public final class AutoDialect {
  /** The dialects that a file fits, as far as it shows. */
  public record Evidence(Dialect oldest, Dialect newest) {
    public boolean allows(Dialect dialect) {
      return dialect.isBetween(oldest, newest);
    }
  }

  private AutoDialect() {}

  /** Parses a text that stands alone. The dialect in the options is ignored. */
  public static SyntaxTree parse(String text, ParseOptions options) {
    return choose(SyntaxTree.parse(text, options.with(Dialect.NEWEST)), null, false);
  }

  /**
   * The text of a tree, in the dialect that suits it. Costs nothing if that is the tree's own.
   *
   * @param hint what the other files of the project point to
   * @param keepIfInvalid whether a text that is valid in no dialect stays in the tree's, as it
   *     should after an edit; if not, it takes the one that it is nearest to
   */
  public static SyntaxTree choose(SyntaxTree tree, @Nullable Dialect hint, boolean keepIfInvalid) {
    SyntaxTree nearest = null;
    if (hint != null) {
      nearest = in(hint, tree, keepIfInvalid);
      if (nearest != null && nearest.errors().isEmpty() && !usesKeywordOfOthers(nearest, false)) {
        return nearest;
      }
    }
    SyntaxTree doubtful = null;
    for (int i = Dialect.PRESETS.size() - 1; i >= 0; i--) {
      SyntaxTree candidate = in(Dialect.PRESETS.get(i), tree, keepIfInvalid);
      if (candidate == null) {
        continue;
      }
      if (!candidate.errors().isEmpty()) {
        nearest = nearest == null || isNearer(candidate, nearest) ? candidate : nearest;
      } else if (!usesKeywordOfOthers(candidate, true)) {
        return candidate;
      } else if (doubtful == null) {
        doubtful = candidate;
      }
    }
    if (doubtful != null) {
      return doubtful;
    }
    return keepIfInvalid || nearest == null ? tree : nearest;
  }

  /** What a tree that was chosen without a hint says about its project; null if it has errors. */
  public static @Nullable Evidence evidence(SyntaxTree tree) {
    if (!tree.errors().isEmpty()) {
      return null;
    }
    Shape root = tree.root().shape();
    Dialect oldest = Dialect.V2_2;
    if (root.has(Shape.NEEDS_3_2)) {
      oldest = Dialect.V3_2;
    } else if (root.has(Shape.NEEDS_3_1)) {
      oldest = Dialect.V3_1;
    } else if (root.has(Shape.NEEDS_3_0 | Shape.USES_BASE)
        && Kind.BASE.isKeywordIn(tree.dialect())) {
      oldest = Dialect.V3_0;
    }
    return new Evidence(oldest, tree.dialect());
  }

  private static @Nullable SyntaxTree in(Dialect dialect, SyntaxTree tree, boolean onlyIfValid) {
    if (tree.dialect() == dialect) {
      return tree;
    }
    ParseOptions options = tree.options().with(dialect);
    return onlyIfValid
        ? SyntaxTree.parseIfValid(tree.text(), options)
        : SyntaxTree.parse(tree.text(), options);
  }

  /**
   * Whether the text reads, as a plain name, what is a keyword elsewhere. {@code parent} is weak
   * evidence, as Squirrel 3 code often has a field of that name.
   */
  private static boolean usesKeywordOfOthers(SyntaxTree tree, boolean countParent) {
    Shape root = tree.root().shape();
    if (tree.dialect().hasDelegateKeywords()) {
      return root.has(Shape.USES_BASE);
    }
    return root.has(Shape.USES_VARGC | (countParent ? Shape.USES_PARENT : 0));
  }

  private static boolean isNearer(SyntaxTree candidate, SyntaxTree best) {
    return candidate.errors().size() < best.errors().size();
  }
}
