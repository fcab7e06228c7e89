package dev.scurry.lsp.types;

import dev.scurry.lsp.workspace.Cancellation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Memoizes the questions of inference, and cuts off those that go in circles or on for ever. */
final class Solver {
  /** Keeps the Java stack shallow. */
  private static final int MAX_DEPTH = 80;

  /** The most new questions that one outermost question may lead to. */
  private static final int BUDGET = 4_000;

  /** The answers to one kind of question. */
  final class Memo<K, V> {
    private final Map<K, V> answers = new HashMap<>();
    private final Map<K, Integer> openAtDepth = new HashMap<>();
    private final V inCycle;
    private final V outOfBudget;

    private Memo(V inCycle, V outOfBudget) {
      this.inCycle = inCycle;
      this.outOfBudget = outOfBudget;
    }

    @Nullable V known(K question) {
      return answers.get(question);
    }

    V get(K question, Supplier<V> computation) {
      V known = answers.get(question);
      if (known != null) {
        return known;
      }
      if (depth == 0) {
        Cancellation.check();
        budget = BUDGET;
      }
      if (depth == MAX_DEPTH || budget <= 0) {
        shallowestCut = 0;
        return outOfBudget;
      }
      Integer askedAt = openAtDepth.putIfAbsent(question, depth);
      if (askedAt != null) {
        shallowestCut = Math.min(shallowestCut, askedAt);
        return inCycle;
      }
      budget--;
      int cutBefore = shallowestCut;
      shallowestCut = Integer.MAX_VALUE;
      depth++;
      V answer = computation.get();
      depth--;
      openAtDepth.remove(question);
      // An answer that had to do without a question that is still open is good for now only.
      if (shallowestCut >= depth) {
        answers.put(question, answer);
        shallowestCut = cutBefore;
      } else {
        shallowestCut = Math.min(shallowestCut, cutBefore);
      }
      return answer;
    }
  }

  private int depth;
  private int budget;
  private int shallowestCut = Integer.MAX_VALUE;

  <K> Memo<K, Type> typeMemo() {
    return new Memo<>(Type.NOTHING, Type.UNKNOWN);
  }

  <K, E> Memo<K, List<E>> listMemo() {
    return new Memo<>(List.of(), List.of());
  }
}
