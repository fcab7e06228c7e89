package dev.scurry.platform.declared;

import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One name of an API. */
public sealed interface Declared {
  /** The dotted way to it from the root table. */
  String path();

  /** The declaration, above which its doc comment stands. */
  Node node();

  /** A function or method, with each of its declarations. */
  record Routine(String path, List<Node> overloads) implements Declared {
    @Override
    public Node node() {
      return overloads.get(0);
    }
  }

  /** A global, a field or a constant. An enum's member may have no value written. */
  record Slot(String path, Node node, @Nullable Expr value, boolean isStatic) implements Declared {}

  /**
   * What has members. Later declarations of the same name add to them.
   *
   * @param base the path of the class that it extends
   */
  record Owner(
      String path, Node node, Form form, @Nullable String base, Map<String, Declared> members)
      implements Declared {}

  /** The kinds of {@link Owner}. */
  enum Form {
    CLASS,
    TABLE,
    ENUM
  }
}
