package dev.scurry.syntax.ast;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a class declaration and a class expression share. */
public record ClassDefinition(Node node) implements View {
  public @Nullable Expr base() {
    return Children.optionalExpression(node.child(Kind.EXTENDS_CLAUSE));
  }

  public Expr.@Nullable Table attributes() {
    return Children.attributes(node);
  }

  public List<Member> members() {
    return Children.members(node.child(Kind.CLASS_BODY));
  }
}
