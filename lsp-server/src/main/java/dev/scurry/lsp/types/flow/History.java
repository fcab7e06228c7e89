package dev.scurry.lsp.types.flow;

import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The reaching definitions of one place in one function, worked out as far as they are asked for.
 */
public final class History {
  /** A merge of more versions than this is kept as it is, so that a long function stays linear. */
  private static final int MOST_SIMPLIFIED = 12;

  private final Graph graph;
  private final String path;
  private final boolean isShared;

  /** The steps that test the place, or write it or a place that leads to it. */
  private final NavigableSet<Integer> relevant = new TreeSet<>();

  /** The version after each step from {@link #first} on. Before that it is the initial one. */
  private final List<FlowVersion> versions = new ArrayList<>();

  private final int first;

  /**
   * Starts the history of a place.
   *
   * @param hasSameRoot whether a token of the same spelling means what the place's root does
   * @param isShared whether other code can assign it
   */
  public History(Graph graph, FlowPath place, Predicate<Node> hasSameRoot, boolean isShared) {
    this.graph = graph;
    this.path = place.path();
    this.isShared = isShared;
    for (String leading : place.pathsToIt()) {
      for (int index : graph.mentionsOf(leading)) {
        Step step = graph.step(index);
        boolean concernsIt =
            step instanceof Step.Write write
                ? hasSameRoot.test(write.place().root())
                : leading.equals(path)
                    && hasSameRoot.test(((Step.Edge) step).condition().place().root());
        if (concernsIt) {
          relevant.add(index);
        }
      }
    }
    this.first = relevant.isEmpty() ? graph.size() : graph.earliestAfter(relevant.first());
  }

  public FlowVersion at(int offset) {
    return after(graph.stepAt(offset));
  }

  private FlowVersion after(int index) {
    if (index < first) {
      return index == Step.NONE ? FlowVersion.Blank.UNREACHABLE : FlowVersion.Blank.INITIAL;
    }
    while (first + versions.size() <= index) {
      versions.add(compute(first + versions.size()));
    }
    return versions.get(index - first);
  }

  private FlowVersion compute(int index) {
    Step step = graph.step(index);
    if (step instanceof Step.Write write) {
      return afterWrite(write, relevant.contains(index));
    } else if (step instanceof Step.Edge edge) {
      FlowVersion before = after(edge.before());
      return relevant.contains(index)
          ? new FlowVersion.Tested(before, edge.condition(), edge.answer())
          : before;
    } else if (step instanceof Step.Call call) {
      return exposed(after(call.before()));
    } else if (step instanceof Step.Loop loop) {
      return isWrittenBetween(index, loop.last())
          ? new FlowVersion.Merged(() -> List.of(after(loop.before()), after(loop.repeat())), true)
          : exposed(after(loop.before()));
    }
    return merge(((Step.Join) step).before());
  }

  private FlowVersion afterWrite(Step.Write write, boolean isRelevant) {
    String written = write.place().path();
    if (isRelevant) {
      return written.equals(path)
          ? new FlowVersion.Defined(write.definition())
          : FlowVersion.Blank.INITIAL;
    }
    // Another path that ends in the same name may lead to the same slot.
    FlowVersion before = after(write.before());
    return lastName(written).equals(lastName(path)) ? exposed(before) : before;
  }

  private static String lastName(String path) {
    return path.substring(Math.max(path.lastIndexOf('.'), path.lastIndexOf(':')) + 1);
  }

  private FlowVersion exposed(FlowVersion version) {
    boolean isSafe = version instanceof FlowVersion.Blank || version instanceof FlowVersion.Exposed;
    return isShared && !isSafe ? new FlowVersion.Exposed(version) : version;
  }

  private boolean isWrittenBetween(int from, int to) {
    return relevant.subSet(from, true, to, true).stream()
        .anyMatch(index -> graph.step(index) instanceof Step.Write);
  }

  private FlowVersion merge(List<Integer> steps) {
    Set<FlowVersion> inputs = new LinkedHashSet<>();
    steps.forEach(step -> inputs.add(after(step)));
    if (inputs.size() == 1) {
      return inputs.iterator().next();
    }
    List<FlowVersion> merged = simplified(inputs);
    return merged.size() == 1 ? merged.get(0) : new FlowVersion.Merged(() -> merged, false);
  }

  /** Where both edges of a test meet again, the test says nothing any more. */
  private static List<FlowVersion> simplified(Set<FlowVersion> inputs) {
    Set<FlowVersion> flat = new LinkedHashSet<>();
    for (FlowVersion input : inputs) {
      boolean isPlainMerge = input instanceof FlowVersion.Merged merged && !merged.isLoop;
      flat.addAll(isPlainMerge ? ((FlowVersion.Merged) input).inputs.get() : List.of(input));
    }
    if (flat.size() > MOST_SIMPLIFIED) {
      return List.copyOf(inputs);
    }
    for (FlowVersion.Tested idle = idleTest(flat); idle != null; idle = idleTest(flat)) {
      flat.remove(idle);
      flat.add(idle.before);
    }
    return List.copyOf(flat);
  }

  private static FlowVersion.@Nullable Tested idleTest(Set<FlowVersion> versions) {
    for (FlowVersion version : versions) {
      if (version instanceof FlowVersion.Tested test
          && versions.stream()
              .anyMatch(other -> other == test.before || areOpposite(test, other))) {
        return test;
      }
    }
    return null;
  }

  private static boolean areOpposite(FlowVersion.Tested test, FlowVersion other) {
    return other instanceof FlowVersion.Tested edge
        && edge.condition.equals(test.condition)
        && edge.answer != test.answer;
  }
}
