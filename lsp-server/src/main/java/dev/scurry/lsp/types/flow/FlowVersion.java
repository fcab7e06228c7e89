package dev.scurry.lsp.types.flow;

import dev.scurry.syntax.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Where the value of a place comes from, at some point of a function. Versions form a graph with
 * cycles, so they are compared by identity.
 */
public sealed interface FlowVersion {
  /** The versions that say nothing of the value. */
  enum Blank implements FlowVersion {
    /** What it held when the function began. */
    INITIAL,
    UNREACHABLE
  }

  /** Given by an assignment, or by the declaration whose name this is. */
  final class Defined implements FlowVersion {
    public final Node definition;

    Defined(Node definition) {
      this.definition = definition;
    }
  }

  /** An earlier version, for which a condition's question had that answer. */
  final class Tested implements FlowVersion {
    public final FlowVersion before;
    public final Condition condition;
    public final boolean answer;

    Tested(FlowVersion before, Condition condition, boolean answer) {
      this.before = before;
      this.condition = condition;
      this.answer = answer;
    }
  }

  /** An earlier version, unless other code has replaced it since. */
  final class Exposed implements FlowVersion {
    public final FlowVersion before;

    Exposed(FlowVersion before) {
      this.before = before;
    }
  }

  /** One of several. Those of a loop are found late, as they may lead back to this one. */
  final class Merged implements FlowVersion {
    final Supplier<List<FlowVersion>> inputs;
    final boolean isLoop;

    Merged(Supplier<List<FlowVersion>> inputs, boolean isLoop) {
      this.inputs = inputs;
      this.isLoop = isLoop;
    }

    /** All that reach it, other than merges, in the order of the text. */
    public List<FlowVersion> sources() {
      List<FlowVersion> sources = new ArrayList<>();
      Set<FlowVersion> seen = new HashSet<>();
      Deque<FlowVersion> pending = new ArrayDeque<>(List.of(this));
      while (!pending.isEmpty()) {
        FlowVersion next = pending.pop();
        if (next == Blank.UNREACHABLE || !seen.add(next)) {
          continue;
        }
        if (next instanceof Merged merged) {
          List<FlowVersion> inputs = merged.inputs.get();
          for (int i = inputs.size() - 1; i >= 0; i--) {
            pending.push(inputs.get(i));
          }
        } else {
          sources.add(next);
        }
      }
      return sources;
    }
  }
}
