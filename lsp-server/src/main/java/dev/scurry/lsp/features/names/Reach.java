package dev.scurry.lsp.features.names;

import static java.util.Objects.requireNonNull;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.summary.Paths;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Loaders;
import dev.scurry.lsp.workspace.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What can be ruled out from the syntax alone, where inference has no answer. */
public final class Reach {
  private static final Set<String> SHOWING_TEXT =
      Set.of("print", "printf", "error", "format", "assert");

  private Reach() {}

  /** Whether a use could mean a declaration, for all that their forms tell. */
  public static boolean allows(Use use, Declaration declaration) {
    if (declaration.isVariable()) {
      return false;
    }
    return switch (declaration.kind()) {
      case CONSTANT, ENUM, ENUM_MEMBER -> false;
      default -> !use.isCalled() || mayBeCalled(declaration.value());
    };
  }

  private static boolean mayBeCalled(@Nullable Node value) {
    return value == null
        || switch (value.kind()) {
          case INTEGER, FLOAT, STRING, TRUE, FALSE, ARRAY -> false;
          default -> true;
        };
  }

  /** False for a string that is only shown, thrown, or built into a longer one. */
  public static boolean mayBecomeAKey(Node string, Document document) {
    Node parent = requireNonNull(Paths.whole(string).parent());
    return switch (parent.kind()) {
      case THROW_STATEMENT -> false;
      case BINARY ->
          new Expr.Binary(parent).firstOperator() != Kind.PLUS
              && parent.children().stream().noneMatch(Reach::isATypeName);
      case CALL -> !SHOWING_TEXT.contains(Paths.calleeName(parent)) && !isAPath(string, document);
      case CASE_CLAUSE ->
          requireNonNull(parent.parent()).children().stream().noneMatch(Reach::isATypeName);
      default -> true;
    };
  }

  private static boolean isATypeName(Node expression) {
    Node tip = Paths.tip(expression);
    return (tip.is(Kind.UNARY) && tip.child(Kind.TYPEOF) != null)
        || (tip.is(Kind.CALL) && Paths.calleeName(tip).equals("type"));
  }

  private static boolean isAPath(Node string, Document document) {
    return Loaders.referencesIn(document).stream()
        .anyMatch(path -> Span.of(string).contains(path.span()));
  }
}
