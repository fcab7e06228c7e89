package dev.scurry.lsp.types.flow;

import dev.scurry.syntax.Node;
import java.util.List;

/** A node of the control-flow graph. It names the steps before it by their indexes. */
sealed interface Step {
  /** Stands for the step before code that can't be reached. */
  int NONE = -1;

  record Entry() implements Step {}

  /** {@code definition} is an assignment, or the token that declares a local. */
  record Write(int before, FlowPath place, Node definition) implements Step {}

  /** The edge on which a condition's question had that answer. */
  record Edge(int before, Condition condition, boolean answer) implements Step {}

  /** Other code runs, and may change slots and shared locals. */
  record Call(int before) implements Step {}

  record Join(List<Integer> before) implements Step {}

  /**
   * The head of a loop, which {@code repeat} leads back to. The steps up to {@code last} are in it.
   */
  record Loop(int before, int repeat, int last) implements Step {}
}
