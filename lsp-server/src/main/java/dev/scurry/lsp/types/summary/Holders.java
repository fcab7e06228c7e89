package dev.scurry.lsp.types.summary;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Function;
import dev.scurry.syntax.ast.Member;
import dev.scurry.syntax.ast.Stmt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the name that a value is stored under. */
public final class Holders {
  /** Methods whose result is, for our purposes, their receiver. */
  private static final Set<String> TRANSPARENT = Set.of("setdelegate", "bindenv", "weakref");

  private Holders() {}

  /** The name token of the variable or slot that a value is first stored in. */
  public static @Nullable Node holder(Node value) {
    if (value.is(Kind.CLASS_DECLARATION)) {
      return NamePaths.nameToken(new Stmt.ClassDeclaration(value).target().node());
    }
    if (value.kind().isStatement() || value.is(Kind.METHOD)) {
      return new Function(value).nameToken();
    }
    Node carrier = carrier(value);
    Node parent = carrier.parent();
    if (parent == null) {
      return null;
    }
    return switch (parent.kind()) {
      case VARIABLE, SLOT, PARAMETER -> parent.child(Kind.IDENTIFIER);
      case COMPUTED_SLOT -> stringKey(parent);
      case ASSIGNMENT -> NamePaths.nameToken(new Expr.Assignment(parent).target().node());
      default -> null;
    };
  }

  /** The outermost expression that passes a value on unchanged, such as {@code a || value}. */
  public static Node carrier(Node value) {
    Node node = NamePaths.whole(value);
    for (Node outer = passedOnBy(node); outer != null; outer = passedOnBy(node)) {
      node = NamePaths.whole(outer);
    }
    return node;
  }

  private static @Nullable Node passedOnBy(Node node) {
    Node parent = node.parent();
    if (parent == null) {
      return null;
    }
    Node call = CallSites.methodCallOn(node);
    if (call != null) {
      return TRANSPARENT.contains(CallSites.calleeName(call)) ? call : null;
    }
    boolean passes =
        switch (parent.kind()) {
          case CONDITIONAL -> true;
          case BINARY -> new Expr.Binary(parent).firstOperator() == Kind.OR_OR;
          case DELEGATION -> node.end() == parent.end();
          case CALL -> node.is(Kind.TABLE) && CallSites.isDerivation(parent);
          default -> false;
        };
    return passes ? parent : null;
  }

  /** The token that names a member of a literal; null if its key is computed. */
  public static @Nullable Node memberName(Node member) {
    return member.is(Kind.COMPUTED_SLOT) ? stringKey(member) : member.child(Kind.IDENTIFIER);
  }

  private static @Nullable Node stringKey(Node computedSlot) {
    Node key = new Member.ComputedSlot(computedSlot).key().node();
    return key.is(Kind.STRING) ? key : null;
  }
}
