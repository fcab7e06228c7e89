package dev.scurry.lsp.types.solver;

import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.workspace.concurrent.Cancellation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Memoizes the questions of inference, and iterates those that go in circles to a fixed point.
 *
 * <p>Cycles are found as in Tarjan's algorithm. A question that is asked while it is open gets its
 * answer so far, which at first is nothing. All that was built on that stays provisional until the
 * oldest question of the cycle ends, which then asks again for as long as an answer changes.
 */
public final class Solver {
  /** Keeps the Java stack shallow. */
  private static final int MAX_DEPTH = 100;

  /** The depth that a search through the project counts as, so that few of them nest. */
  private static final int SEARCH_DEPTH = 14;

  private static final int MOST_ROUNDS = 4;
  private static final int SMALL_BUDGET = 400;

  private enum State {
    UNASKED,
    OPEN,
    PROVISIONAL,
    SETTLED
  }

  private static final class Answer<V> {
    final UnaryOperator<V> doubt;
    V value;
    State state = State.UNASKED;

    /** Its place among the unsettled answers. */
    int index;

    int depth;
    boolean wasReadEarly;
    boolean hasChanged;

    /** Whether a limit was met on the way, so that asking from nearer the top may give more. */
    boolean isCutShort;

    Answer(V value, UnaryOperator<V> doubt) {
      this.value = value;
      this.doubt = doubt;
    }

    void settle(boolean isStable, boolean isCycleCutShort) {
      value = isStable ? value : doubt.apply(value);
      isCutShort |= isCycleCutShort;
      state = State.SETTLED;
    }
  }

  /** The answers to one kind of question. */
  public final class Memo<K, V> {
    private final Map<K, Answer<V>> answers = new HashMap<>();
    private final V nothing;
    private final UnaryOperator<V> doubt;
    private final int cost;

    private Memo(V nothing, UnaryOperator<V> doubt, int cost) {
      this.nothing = nothing;
      this.doubt = doubt;
      this.cost = cost;
    }

    /** Whether {@link #get} would answer at once. */
    public boolean knows(K question) {
      Answer<V> answer = answers.get(question);
      return answer != null && !isWorthAsking(answer);
    }

    public V get(K question, Supplier<V> computation) {
      if (depth == 0 && unsettled.isEmpty()) {
        Cancellation.check();
        budget = fullBudget;
      }
      Answer<V> answer = answers.get(question);
      if (answer != null && !isWorthAsking(answer)) {
        return read(answer);
      }
      if (cost > 0 && (depth + cost > MAX_DEPTH || budget <= 0)) {
        isCutShort = true;
        return doubt.apply(answer == null ? nothing : answer.value);
      }
      if (answer == null || answer.state == State.SETTLED) {
        answer = new Answer<>(nothing, doubt);
        answers.put(question, answer);
      }
      solve(answer, cost, computation);
      return answer.value;
    }
  }

  private int fullBudget;
  private final List<Answer<?>> unsettled = new ArrayList<>();
  private int depth;
  private int budget;

  // What the innermost open question has met so far.
  private int oldestRead = Integer.MAX_VALUE;
  private boolean isCutShort;

  /** {@code budget} is the most new questions that one outermost question may lead to. */
  Solver(int budget) {
    this.fullBudget = budget;
  }

  /** Lowers the budget, for a request that goes on from its main question to many small ones. */
  public void economize() {
    fullBudget = Math.min(fullBudget, SMALL_BUDGET);
  }

  public <K> Memo<K, Type> types() {
    return new Memo<>(Type.NOTHING, Type::partial, 1);
  }

  /** For types that take looking at many places. */
  public <K> Memo<K, Type> searches() {
    return new Memo<>(Type.NOTHING, Type::partial, SEARCH_DEPTH);
  }

  /** For answers that can say that they are incomplete, which {@code doubt} makes them do. */
  public <K, V> Memo<K, V> memo(V nothing, UnaryOperator<V> doubt) {
    return new Memo<>(nothing, doubt, 1);
  }

  /** A list can't say that it was cut short, so it never is; the types that it asks for are. */
  public <K, E> Memo<K, List<E>> lists() {
    return new Memo<>(List.of(), UnaryOperator.identity(), 0);
  }

  private boolean isWorthAsking(Answer<?> answer) {
    boolean hasMoreRoom = depth + SEARCH_DEPTH <= answer.depth || (depth == 0 && answer.depth > 0);
    return answer.state == State.UNASKED
        || (answer.state == State.SETTLED && answer.isCutShort && hasMoreRoom && budget > 0);
  }

  private <V> V read(Answer<V> answer) {
    if (answer.state != State.SETTLED) {
      answer.wasReadEarly |= answer.state == State.OPEN;
      oldestRead = Math.min(oldestRead, answer.index);
    }
    isCutShort |= answer.isCutShort;
    return answer.value;
  }

  private <V> void solve(Answer<V> answer, int cost, Supplier<V> computation) {
    int outerOldestRead = oldestRead;
    boolean outerIsCutShort = isCutShort;
    // One search must leave something for those after it.
    int reserve = cost == SEARCH_DEPTH && depth >= SEARCH_DEPTH ? budget / 2 : 0;
    budget -= reserve + 1;
    answer.index = unsettled.size();
    answer.depth = depth;
    unsettled.add(answer);
    depth += cost;
    int round = 1;
    do {
      compute(answer, computation);
    } while (oldestRead >= answer.index && !settleFrom(answer.index, round++));
    depth -= cost;
    budget += reserve;
    oldestRead =
        Math.min(outerOldestRead, answer.state == State.SETTLED ? outerOldestRead : oldestRead);
    isCutShort |= outerIsCutShort;
  }

  private <V> void compute(Answer<V> answer, Supplier<V> computation) {
    oldestRead = Integer.MAX_VALUE;
    isCutShort = false;
    answer.state = State.OPEN;
    answer.wasReadEarly = false;
    V value = computation.get();
    answer.hasChanged = answer.wasReadEarly && !value.equals(answer.value);
    answer.value = value;
    answer.isCutShort = isCutShort;
    answer.state = State.PROVISIONAL;
  }

  /** Settles a cycle, unless it needs another round. */
  private boolean settleFrom(int head, int round) {
    boolean isStable = true;
    for (int i = head; i < unsettled.size(); i++) {
      isStable &= !unsettled.get(i).hasChanged;
    }
    boolean isOver = isStable || round == MOST_ROUNDS || budget <= 0;
    for (int i = unsettled.size() - 1; i >= (isOver ? head : head + 1); i--) {
      Answer<?> answer = unsettled.remove(i);
      if (isOver) {
        answer.settle(isStable, isCutShort);
      } else {
        answer.state = State.UNASKED;
      }
    }
    return isOver;
  }
}
