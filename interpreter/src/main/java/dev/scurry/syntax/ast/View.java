package dev.scurry.syntax.ast;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;

/** A typed view of one node. Switch on its {@link #kind()} to dispatch quickly. */
public interface View {
  Node node();

  default Kind kind() {
    return node().kind();
  }

  default int start() {
    return node().start();
  }

  default int end() {
    return node().end();
  }
}
