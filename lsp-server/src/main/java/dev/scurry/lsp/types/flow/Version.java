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
public sealed interface Version {
  /** The versions that say nothing of the value. */
  enum Blank implements Version {
    /** What it held when the function began. */
    INITIAL,
    UNREACHABLE
  }

  /** Given by an assignment, or by the declaration whose name this is. */
  final class Defined implements Version {
    public final Node definition;

    Defined(Node definition) {
      this.definition = definition;
    }
  }

  /** An earlier version, for which a condition's question had that answer. */
  final class Tested implements Version {
    public final Version before;
    public final Condition condition;
    public final boolean answer;

    Tested(Version before, Condition condition, boolean answer) {
      this.before = before;
      this.condition = condition;
      this.answer = answer;
    }
  }

  /** An earlier version, unless other code has replaced it since. */
  final class Exposed implements Version {
    public final Version before;

    Exposed(Version before) {
      this.before = before;
    }
  }

  /** One of several. Those of a loop are found late, as they may lead back to this one. */
  final class Merged implements Version {
    final Supplier<List<Version>> inputs;
    final boolean isLoop;

    Merged(Supplier<List<Version>> inputs, boolean isLoop) {
      this.inputs = inputs;
      this.isLoop = isLoop;
    }

    /** All that reach it, other than merges, in the order of the text. */
    public List<Version> sources() {
      List<Version> sources = new ArrayList<>();
      Set<Version> seen = new HashSet<>();
      Deque<Version> pending = new ArrayDeque<>(List.of(this));
      while (!pending.isEmpty()) {
        Version next = pending.pop();
        if (next == Blank.UNREACHABLE || !seen.add(next)) {
          continue;
        }
        if (next instanceof Merged merged) {
          List<Version> inputs = merged.inputs.get();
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
