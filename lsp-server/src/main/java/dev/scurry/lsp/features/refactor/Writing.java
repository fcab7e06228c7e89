package dev.scurry.lsp.features.refactor;

import dev.scurry.lsp.checks.source.Layout;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Comment;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Writes new code in the manner of the file that it goes into. */
final class Writing {
  private Writing() {}

  /** The word, with a number if that makes it free. */
  static String freshName(String word, Predicate<String> isTaken) {
    String name = word;
    for (int number = 2; isTaken.test(name) || isKeyword(name); number++) {
      name = word + number;
    }
    return name;
  }

  private static boolean isKeyword(String name) {
    return Stream.of(Kind.values()).anyMatch(kind -> kind.spelling().equals(name));
  }

  /** A semicolon if the file's statements mostly end with one. */
  static String terminator(Document document) {
    List<String> lines = document.text().lines().map(String::stripTrailing).toList();
    long with = lines.stream().filter(line -> line.endsWith(";")).count();
    return with > lines.stream().filter(line -> line.endsWith(")")).count() ? ";" : "";
  }

  /** What ends a new statement before a token, which might otherwise be taken for more of it. */
  static String terminatorBefore(Document document, Node next) {
    boolean isApart =
        next.is(Kind.END_OF_FILE)
            || next.is(Kind.RIGHT_BRACE)
            || ((next.fullStart() == 0 || next.leadingTrivia().contains("\n"))
                && Character.isJavaIdentifierStart(next.text().charAt(0)));
    return isApart ? terminator(document) : ";";
  }

  /** Where to insert before a statement, so that it keeps the comments right above it. */
  static int startWithComments(Document document, Node statement) {
    int start = statement.start();
    List<Comment> comments = statement.leadingComments();
    for (int i = comments.size() - 1; i >= 0; i--) {
      Comment comment = comments.get(i);
      boolean isAttached = document.lines().line(start) - document.lines().line(comment.end()) <= 1;
      boolean startsLine =
          document.lines().column(comment.start())
              == Layout.indentation(document, comment.start()).length();
      if (!isAttached
          || !startsLine
          || comment.text().startsWith("#!")
          || comment.text().startsWith("@")) {
        break;
      }
      start = comment.start();
    }
    return start;
  }

  /** One level of the file's indentation. */
  static String indentStep(Document document) {
    return document
        .text()
        .lines()
        .filter(line -> !line.isBlank() && !line.stripLeading().startsWith("*"))
        .map(line -> line.substring(0, line.length() - line.stripLeading().length()))
        .filter(indentation -> !indentation.isEmpty())
        .findFirst()
        .orElse("    ");
  }

  /** The fragment's text, with its later lines moved to another indentation. */
  static String reindented(Fragment fragment, String indentation) {
    Document document = fragment.document();
    String old = Layout.indentation(document, fragment.span().start());
    String text = document.text();
    StringBuilder moved = new StringBuilder();
    for (int i = fragment.span().start(); i < fragment.span().end(); i++) {
      moved.append(text.charAt(i));
      boolean startsCode = text.charAt(i) == '\n' && "\r\n".indexOf(text.charAt(i + 1)) < 0;
      // The lines of a verbatim string are its value.
      if (startsCode && text.startsWith(old, i + 1) && i < document.tree().tokenAt(i).start()) {
        moved.append(indentation);
        i += old.length();
      }
    }
    return moved.toString();
  }
}
