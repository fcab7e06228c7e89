package dev.scurry.lsp.features.completion;

import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.List;

/** The characters after which an editor asks for completion unbidden. Most have other uses too. */
public final class CompletionTriggers {
  public static final List<String> CHARACTERS = List.of(".", ":", "\"", "/", "@", "*");

  private CompletionTriggers() {}

  /** Whether the character before the offset begins something, unlike the slash of a division. */
  public static boolean invitesCompletion(Document document, int offset) {
    if (offset == 0) {
      return false;
    }
    Node token = document.tree().tokenAt(offset - 1);
    return switch (document.text().charAt(offset - 1)) {
      case '.' -> token.is(Kind.DOT);
      case ':' -> token.is(Kind.DOUBLE_COLON);
      case '"' -> token.is(Kind.STRING) && token.start() == offset - 1;
      case '/' -> token.is(Kind.STRING) && token.start() < offset;
      case '*' -> document.text().startsWith("/**", offset - 3);
      case '@' -> offset <= token.start();
      default -> true;
    };
  }
}
