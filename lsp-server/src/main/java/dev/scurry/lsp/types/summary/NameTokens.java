package dev.scurry.lsp.types.summary;

import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Function;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells which tokens are names, and which of those create a slot. */
public final class NameTokens {

  private NameTokens() {}

  /** Whether a token is a name, or a string that is used as one, as in {@code t["key"]}. */
  public static boolean isName(Node token) {
    if (!token.is(Kind.STRING)) {
      return token.is(Kind.NAME) || token.is(Kind.IDENTIFIER);
    }
    Node parent = Objects.requireNonNull(token.parent());
    return NamePaths.receiverOf(token) != null
        || (parent.is(Kind.COMPUTED_SLOT) && token.equals(Holders.memberName(parent)));
  }

  /** The name at a cursor, which may stand just after it. */
  public static Optional<Node> nameAt(Document document, int offset) {
    return Stream.of(offset, offset - 1)
        .map(document.tree()::tokenAt)
        .filter(token -> token.touches(offset) && isName(token))
        .findFirst();
  }

  /** Whether a name token creates a slot. */
  public static boolean declares(Node token) {
    Node expression = NamePaths.expressionOf(token);
    Expr.Assignment assignment = NamePaths.assignmentTo(expression);
    Node parent = Objects.requireNonNull(NamePaths.whole(expression).parent());
    if (assignment != null) {
      return assignment.operator() == Kind.NEW_SLOT;
    }
    return switch (parent.kind()) {
      case CLASS_DECLARATION -> true;
      case FUNCTION_DECLARATION -> token.equals(new Function(parent).nameToken());
      case CALL -> token.is(Kind.STRING) && CallSites.isRawWriter(CallSites.calleeName(parent));
      case SLOT, COMPUTED_SLOT, METHOD, ENUM_MEMBER, ENUM_DECLARATION, CONST_DECLARATION ->
          token.equals(Holders.memberName(parent)) && !parent.hasParent(Kind.INITIALIZER);
      default -> false;
    };
  }
}
