package dev.scurry.lsp.types.flow;

import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** The control-flow graph of a function or a file, without the functions inside it. */
public final class Graph {
  private static final int UNSET = Step.NONE - 1;

  private final List<Step> steps = new ArrayList<>(List.of(new Step.Entry()));

  /** The steps that write or test each path, in order. */
  private final Map<String, List<Integer>> mentions = new HashMap<>();

  /** The step that is current from each offset on. */
  private final NavigableMap<Integer, Integer> positions = new TreeMap<>(Map.of(0, 0));

  /** The last step of each outermost loop, by its head. */
  private final NavigableMap<Integer, Integer> loops = new TreeMap<>();

  private int lastPosition;

  private Graph() {}

  public static Graph of(Node function) {
    Graph graph = new Graph();
    new StatementFlow(new ExpressionFlow(graph)).function(function);
    return graph;
  }

  /** Whether anything here assigns or tests a place of that spelling. */
  public boolean mentions(FlowPath place) {
    return mentions.containsKey(place.path());
  }

  List<Integer> mentionsOf(String path) {
    return mentions.getOrDefault(path, List.of());
  }

  Step step(int index) {
    return steps.get(index);
  }

  int size() {
    return steps.size();
  }

  int stepAt(int offset) {
    return Objects.requireNonNull(positions.floorEntry(offset)).getValue();
  }

  /** The first step that may run after this one, or else this one. */
  int earliestAfter(int index) {
    Map.Entry<Integer, Integer> loop = loops.floorEntry(index);
    return loop != null && index <= loop.getValue() ? loop.getKey() : index;
  }

  int add(Step step) {
    if (step instanceof Step.Write write) {
      mention(write.place());
    } else if (step instanceof Step.Edge edge) {
      mention(edge.condition().place());
    }
    steps.add(step);
    return steps.size() - 1;
  }

  /** Fills in the head of a loop, which was added before its body was known. */
  void closeLoop(int head, Step.Loop loop) {
    steps.set(head, loop);
    loops.tailMap(head).clear();
    loops.put(head, loop.last());
  }

  /** Adds the steps of a node that runs after the text behind it, as a loop's update does. */
  void reachEarlier(Node node, Runnable addSteps) {
    positions.putIfAbsent(node.end(), stepAt(node.end()));
    lastPosition = UNSET;
    addSteps.run();
    lastPosition = UNSET;
  }

  void reach(int offset, int step) {
    if (step != lastPosition) {
      positions.put(offset, step);
      lastPosition = step;
    }
  }

  private void mention(FlowPath place) {
    mentions.computeIfAbsent(place.path(), unused -> new ArrayList<>(2)).add(steps.size());
  }
}
