package dev.scurry.syntax.ast;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import org.jspecify.annotations.Nullable;

/** A view of something that declares or mentions one name. */
public interface Named extends View {
  /** The name's token; null if it has not been typed yet. */
  default @Nullable Node nameToken() {
    return node().child(Kind.IDENTIFIER);
  }

  /** The name; empty if it has not been typed yet. */
  default String name() {
    Node token = nameToken();
    return token == null ? "" : token.text();
  }
}
