package dev.scurry.syntax;

import java.util.ArrayList;
import java.util.List;

/** What Electric Imp's preprocessor, Builder, replaces in a text, as far as Scurry follows it. */
public sealed interface Directive {
  int start();

  int end();

  /**
   * The line {@code @include [once] [__PATH__ +] "path"}, which the parser takes for a comment.
   *
   * @param isBeside whether {@code __PATH__}, the including file's folder, comes before the path
   * @param pathStart where the path starts, after its quote
   */
  record Include(int start, int end, boolean isOnce, boolean isBeside, String path, int pathStart)
      implements Directive {}

  /** A value to fill in, which the parser takes for a name: an {@code @}, then braces. */
  record Placeholder(int start, int end, String name) implements Directive {}

  /** Those in a text, in order. One in a comment or a string is none. */
  static List<Directive> in(String text, ParseOptions options) {
    if (!text.contains("@include") && !text.contains("@{")) {
      return List.of();
    }
    List<Directive> found = new ArrayList<>();
    Lexer lexer = new Lexer(text, options);
    lexer.directives = found;
    do {
      lexer.readAt(lexer.end);
    } while (lexer.kind != Kind.END_OF_FILE);
    return found;
  }

  static List<Include> includesIn(SyntaxTree tree) {
    List<Include> includes = new ArrayList<>();
    for (Directive directive : in(tree.text(), tree.options())) {
      if (directive instanceof Include include) {
        includes.add(include);
      }
    }
    return includes;
  }
}
