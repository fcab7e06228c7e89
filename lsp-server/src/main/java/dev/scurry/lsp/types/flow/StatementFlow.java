package dev.scurry.lsp.types.flow;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Stmt;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds the steps of statements to a graph. Each step comes after those that lead to it. */
final class StatementFlow {
  private final ExpressionFlow flow;
  private final Graph graph;

  // The steps that leave, and that repeat, the innermost loop.
  private List<Integer> breaks = new ArrayList<>();
  private List<Integer> continues = new ArrayList<>();

  StatementFlow(ExpressionFlow flow) {
    this.flow = flow;
    this.graph = flow.graph;
  }

  void function(Node function) {
    runChildren(function);
  }

  private void runChildren(Node parent) {
    for (Node child = parent.firstChild(); child != null; child = child.nextSibling()) {
      if (child.kind().isStatement()) {
        run(Stmt.of(child));
      } else if (!child.is(Kind.PARAMETERS)) {
        flow.evaluate(child);
      }
    }
  }

  private void run(Stmt statement) {
    Node node = statement.node();
    graph.reach(node.fullStart(), flow.current);
    switch (node.kind()) {
      case FUNCTION_DECLARATION -> {}
      case LOCAL_FUNCTION -> declare(node.child(Kind.IDENTIFIER));
      case LOCAL_DECLARATION -> {
        for (Stmt.Declarator variable : new Stmt.Local(node).variables()) {
          flow.evaluate(variable.node());
          declare(variable.nameToken());
        }
      }
      case IF_STATEMENT -> branch(new Stmt.If(node));
      case SWITCH_STATEMENT -> select(new Stmt.Switch(node));
      case TRY_STATEMENT -> attempt(new Stmt.Try(node));
      case WHILE_STATEMENT -> {
        Stmt.While loop = new Stmt.While(node);
        repeatWhile(loop.condition(), loop.body(), null);
      }
      case FOR_STATEMENT -> count(new Stmt.For(node));
      case DO_STATEMENT -> repeatUntil(new Stmt.DoWhile(node));
      case FOREACH_STATEMENT -> iterate(new Stmt.Foreach(node));
      case BREAK_STATEMENT -> jump(breaks);
      case CONTINUE_STATEMENT -> jump(continues);
      case RETURN_STATEMENT, THROW_STATEMENT -> {
        runChildren(node);
        flow.current = Step.NONE;
      }
      case YIELD_STATEMENT -> {
        runChildren(node);
        flow.runOtherCode();
      }
      default -> runChildren(node);
    }
  }

  private void declare(@Nullable Node name) {
    flow.write(name, name);
  }

  private void jump(List<Integer> target) {
    target.add(flow.current);
    flow.current = Step.NONE;
  }

  private void branch(Stmt.If statement) {
    List<Integer> ends = new ArrayList<>();
    for (Stmt.If.Branch branch : statement.branches()) {
      ExpressionFlow.Fork fork = flow.test(branch.condition().node());
      flow.current = fork.ifTrue();
      run(branch.body());
      ends.add(flow.current);
      flow.current = fork.ifFalse();
    }
    Stmt otherwise = statement.otherwise();
    if (otherwise != null) {
      run(otherwise);
    }
    joinWith(ends);
  }

  private void select(Stmt.Switch statement) {
    Node subject = statement.subject().node();
    flow.evaluate(subject);
    List<Integer> outerBreaks = breaks;
    breaks = new ArrayList<>();
    int unmatched = flow.current;
    int fallenThrough = Step.NONE;
    for (Stmt.Switch.Case clause : statement.cases()) {
      Expr label = clause.value();
      flow.current = unmatched;
      unmatched = Step.NONE;
      if (label != null) {
        flow.evaluate(label.node());
        ExpressionFlow.Fork fork = flow.fork(Condition.ofComparison(subject, label.node(), false));
        flow.current = fork.ifTrue();
        unmatched = fork.ifFalse();
      }
      joinWith(List.of(fallenThrough));
      clause.statements().forEach(this::run);
      fallenThrough = flow.current;
    }
    breaks.add(unmatched);
    flow.current = fallenThrough;
    joinWith(breaks);
    breaks = outerBreaks;
  }

  /** The handler may start after any step of the body. */
  private void attempt(Stmt.Try statement) {
    List<Integer> failures = new ArrayList<>(List.of(flow.current));
    int first = graph.size();
    run(statement.body());
    int succeeded = flow.current;
    for (int step = first; step < graph.size(); step++) {
      if (graph.step(step) instanceof Step.Write) {
        failures.add(step);
      }
    }
    flow.current = flow.join(failures);
    flow.runOtherCode();
    declare(statement.variable());
    Stmt handler = statement.handler();
    if (handler != null) {
      run(handler);
    }
    joinWith(List.of(succeeded));
  }

  private void count(Stmt.For loop) {
    Stmt initializer = loop.initializer();
    if (initializer != null) {
      run(initializer);
    }
    repeatWhile(loop.condition(), loop.body(), loop.update());
  }

  private void repeatWhile(@Nullable Expr condition, Stmt body, @Nullable Expr update) {
    loop(
        () -> {
          if (condition != null) {
            leaveUnless(condition);
          }
          run(body);
          joinWith(continues);
          if (update != null) {
            graph.reachEarlier(update.node(), () -> flow.evaluate(update.node()));
          }
        });
  }

  private void repeatUntil(Stmt.DoWhile loop) {
    loop(
        () -> {
          run(loop.body());
          joinWith(continues);
          leaveUnless(loop.condition());
        });
  }

  private void iterate(Stmt.Foreach loop) {
    flow.evaluate(loop.container().node());
    loop(
        () -> {
          breaks.add(flow.current);
          loop.node().children(Kind.IDENTIFIER).forEach(this::declare);
          run(loop.body());
          joinWith(continues);
        });
  }

  private void leaveUnless(Expr condition) {
    ExpressionFlow.Fork fork = flow.test(condition.node());
    breaks.add(fork.ifFalse());
    flow.current = fork.ifTrue();
  }

  private void loop(Runnable round) {
    List<Integer> outerBreaks = breaks;
    List<Integer> outerContinues = continues;
    breaks = new ArrayList<>();
    continues = new ArrayList<>();
    int before = flow.current;
    int head = graph.add(new Step.Join(List.of()));
    flow.current = before == Step.NONE ? Step.NONE : head;
    round.run();
    graph.closeLoop(head, new Step.Loop(before, flow.current, graph.size() - 1));
    flow.current = flow.join(breaks);
    breaks = outerBreaks;
    continues = outerContinues;
  }

  private void joinWith(List<Integer> others) {
    List<Integer> all = new ArrayList<>(others);
    all.add(flow.current);
    flow.current = flow.join(all);
  }
}
