package dev.scurry.lsp.types.flow;

import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds the steps of expressions to a graph, and knows the step that control has come to. */
final class ExpressionFlow {
  /** The steps at which a condition was found true, and false. */
  record Fork(int ifTrue, int ifFalse) {}

  final Graph graph;
  int current;

  ExpressionFlow(Graph graph) {
    this.graph = graph;
  }

  void evaluate(Node node) {
    graph.reach(node.fullStart(), current);
    if (node.childCount() == 0 || node.kind().isFunction()) {
      return;
    }
    if (isLogical(node)) {
      Fork fork = test(node);
      current = join(List.of(fork.ifTrue(), fork.ifFalse()));
    } else if (node.is(Kind.CONDITIONAL)) {
      choose(new Expr.Conditional(node));
    } else if (node.is(Kind.CALL)) {
      call(node);
    } else {
      evaluateChildren(node);
      if (node.is(Kind.ASSIGNMENT)) {
        write(new Expr.Assignment(node).target().node(), node);
      } else if (node.is(Kind.UNARY) && node.child(Kind.RESUME) != null) {
        runOtherCode();
      }
    }
  }

  private void evaluateChildren(Node node) {
    for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
      evaluate(child);
    }
  }

  private void call(Node call) {
    Node asserted = Condition.isAssertion(call) ? CallSites.argument(call, 0) : null;
    if (asserted != null) {
      current = test(asserted).ifTrue();
    } else {
      evaluateChildren(call);
      runOtherCode();
    }
  }

  private void choose(Expr.Conditional conditional) {
    List<Integer> ends = new ArrayList<>();
    for (Expr.Conditional.Arm arm : conditional.arms()) {
      Fork fork = test(arm.condition().node());
      current = fork.ifTrue();
      evaluate(arm.value().node());
      ends.add(current);
      current = fork.ifFalse();
    }
    evaluate(conditional.otherwise().node());
    ends.add(current);
    current = join(ends);
  }

  Fork test(Node condition) {
    Node node = Expr.of(condition).unwrapped().node();
    if (node.is(Kind.UNARY) && node.child(Kind.BANG) != null) {
      Fork fork = test(new Expr.Unary(node).operand().node());
      return new Fork(/* ifTrue= */ fork.ifFalse(), /* ifFalse= */ fork.ifTrue());
    }
    if (isLogical(node)) {
      return testEach(new Expr.Binary(node));
    }
    evaluate(node);
    boolean isAlwaysTrue = node.is(Kind.TRUE) || (node.is(Kind.INTEGER) && node.text().equals("1"));
    return isAlwaysTrue ? new Fork(current, Step.NONE) : fork(Condition.of(node));
  }

  private Fork testEach(Expr.Binary logical) {
    boolean needsAll = logical.firstOperator() == Kind.AND_AND;
    List<Integer> shortCuts = new ArrayList<>();
    for (Expr operand : logical.operands()) {
      Fork fork = test(operand.node());
      shortCuts.add(needsAll ? fork.ifFalse() : fork.ifTrue());
      current = needsAll ? fork.ifTrue() : fork.ifFalse();
    }
    return needsAll ? new Fork(current, join(shortCuts)) : new Fork(join(shortCuts), current);
  }

  Fork fork(@Nullable Condition condition) {
    if (condition == null || current == Step.NONE) {
      return new Fork(current, current);
    }
    return new Fork(
        graph.add(new Step.Edge(current, condition, !condition.isNegated())),
        graph.add(new Step.Edge(current, condition, condition.isNegated())));
  }

  void write(@Nullable Node target, @Nullable Node definition) {
    FlowPath place = target == null ? null : FlowPath.of(target);
    if (place == null || definition == null) {
      runOtherCode();
    } else if (current != Step.NONE) {
      current = graph.add(new Step.Write(current, place, definition));
    }
  }

  void runOtherCode() {
    if (current != Step.NONE && !(graph.step(current) instanceof Step.Call)) {
      current = graph.add(new Step.Call(current));
    }
  }

  int join(List<Integer> steps) {
    Set<Integer> reached = new LinkedHashSet<>(steps);
    reached.remove(Step.NONE);
    if (reached.size() > 1) {
      return graph.add(new Step.Join(List.copyOf(reached)));
    }
    return reached.isEmpty() ? Step.NONE : reached.iterator().next();
  }

  private static boolean isLogical(Node node) {
    Kind operator = node.is(Kind.BINARY) ? new Expr.Binary(node).firstOperator() : null;
    return operator == Kind.AND_AND || operator == Kind.OR_OR;
  }
}
