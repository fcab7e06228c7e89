package dev.scurry.lsp.workspace;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The names in a file, so that a search for one can pass over most files unread. */
public final class Mentions {
  private Mentions() {}

  static Set<String> namesIn(Document document) {
    Set<String> names = new HashSet<>();
    document
        .tree()
        .root()
        .forEach(
            Mentions::isWord,
            word -> {
              if (isName(word)) {
                names.add(nameOf(word));
              }
            });
    return Set.copyOf(names);
  }

  private static boolean isWord(Kind kind) {
    return kind == Kind.NAME || kind == Kind.IDENTIFIER || kind == Kind.STRING;
  }

  /** Whether a word is an identifier, or a string that spells one, as in {@code t["key"]}. */
  private static boolean isName(Node token) {
    if (!token.is(Kind.STRING)) {
      return true;
    }
    String text = token.tree().text();
    return token.end() - token.start() > 2
        && text.charAt(token.start()) == '"'
        && text.charAt(token.end() - 1) == '"'
        && isIdentifier(text, token.start() + 1, token.end() - 1);
  }

  /** The name that a token spells, without quotes. */
  private static String nameOf(Node token) {
    String text = token.text();
    return token.is(Kind.STRING) ? text.substring(1, text.length() - 1) : text;
  }

  /** Whether the text has the form of an identifier. It may be a keyword. */
  public static boolean isIdentifier(String text) {
    return !text.isEmpty() && isIdentifier(text, 0, text.length());
  }

  private static boolean isIdentifier(String text, int start, int end) {
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      boolean letter = c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
      if (!letter && (i == start || c < '0' || c > '9')) {
        return false;
      }
    }
    return true;
  }

  /** Every identifier and string of a document that spells the name. */
  public static List<Node> tokens(Document document, String name) {
    List<Node> tokens = new ArrayList<>();
    collect(document.tree().root(), name, document.text().indexOf(name), tokens);
    return tokens;
  }

  /** Enters only nodes whose text has the name. Takes and gives the offset of the next match. */
  private static int collect(Node node, String name, int firstMatch, List<Node> tokens) {
    int match = firstMatch;
    for (Node child = node.firstChild(); child != null && match >= 0; child = child.nextSibling()) {
      if (match >= child.end()) {
        continue;
      }
      if (child.childCount() > 0) {
        match = collect(child, name, match, tokens);
        continue;
      }
      if (isWord(child.kind()) && spelling(child).equals(name)) {
        tokens.add(child);
      }
      match = node.tree().text().indexOf(name, child.end());
    }
    return match;
  }

  private static String spelling(Node word) {
    return word.is(Kind.STRING) ? new Expr.StringLiteral(word).text() : word.text();
  }
}
