package dev.scurry.lsp.types;

import dev.scurry.lsp.types.summary.Paths;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Stmt;
import dev.scurry.syntax.binding.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Sharpens the type of a variable where {@code instanceof} or {@code typeof} has tested it. */
final class Narrowing {
  /** Between two offsets the variable is an instance of {@code proof}, or has the type it names. */
  private record Guard(int start, int end, Node proof, boolean byName) {}

  private final Inference in;
  private final Map<Variable, List<Guard>> guards = new HashMap<>();

  Narrowing(Inference inference) {
    this.in = inference;
  }

  Type at(Node use, Variable variable, Type declared) {
    Guard innermost = null;
    for (Guard guard : guards.computeIfAbsent(variable, Narrowing::guardsOf)) {
      if (guard.start() <= use.start() && use.start() < guard.end()) {
        innermost = guard;
      }
    }
    if (innermost == null || isAssignedBetween(variable, innermost.start(), use.start())) {
      return declared;
    }
    Type proven = innermost.byName() ? named(innermost.proof(), declared) : instance(innermost);
    return proven.isUnknown() ? declared.orOther() : proven;
  }

  private Type instance(Guard guard) {
    return instancesOf(in.typeOf(guard.proof()), guard.proof());
  }

  /** A class in another file may be only a test's stand-in for one of the host's. */
  private static Type instancesOf(Type classes, Node test) {
    return classes.map(
        value -> {
          if (!(value instanceof Value.ClassAt type)) {
            return Type.UNKNOWN;
          }
          Type instance = Type.of(new Value.InstanceOf(type));
          return type.node().tree() == test.tree() ? instance : instance.orOther();
        });
  }

  private Type named(Node string, Type declared) {
    String name = Paths.text(string);
    Type plain = DocTypes.builtIn(name);
    if (plain == null) {
      // Only a `_typeof` gives another name, and that is usually the name of its class.
      return instancesOf(in.globals.typeOf(name, string), string);
    }
    Type kept = declared.map(v -> plain.has(Members.plainOf(v)) ? Type.of(v) : Type.NOTHING);
    return kept.isUnknown() ? plain : declared.isComplete() ? kept : kept.or(plain);
  }

  private static boolean isAssignedBetween(Variable variable, int from, int to) {
    return variable.isAssigned()
        && variable.uses().stream()
            .map(Paths::assignmentTo)
            .anyMatch(write -> write != null && write.start() >= from && write.end() <= to);
  }

  private static List<Guard> guardsOf(Variable variable) {
    List<Guard> found = new ArrayList<>(0);
    for (Node use : variable.uses()) {
      Node operand = Paths.whole(use);
      Node parent = operand.parent();
      Node operator = operand.nextSibling();
      if (parent == null) {
        continue;
      }
      if (operator != null && operator.is(Kind.INSTANCEOF) && parent.childCount() == 3) {
        spread(parent, true, Objects.requireNonNull(operator.nextSibling()), false, found);
      } else if ((parent.is(Kind.UNARY) && parent.child(Kind.TYPEOF) != null)
          || (parent.is(Kind.CALL) && Paths.calleeName(parent).equals("type"))) {
        addTypeNameTests(Paths.whole(parent), found);
      }
    }
    return found;
  }

  private static void addTypeNameTests(Node typeName, List<Guard> found) {
    Node test = Objects.requireNonNull(typeName.parent());
    Node string = test.child(Kind.STRING);
    if (test.is(Kind.BINARY) && test.childCount() == 3 && string != null) {
      Kind operator = new Expr.Binary(test).firstOperator();
      if (operator == Kind.EQUAL || operator == Kind.NOT_EQUAL) {
        spread(test, operator == Kind.EQUAL, string, true, found);
      }
    } else if (test.is(Kind.SWITCH_STATEMENT)) {
      boolean fallenInto = false;
      for (Stmt.Switch.Case clause : new Stmt.Switch(test).cases()) {
        Node label = clause.node().child(Kind.STRING);
        if (label != null && !fallenInto) {
          found.add(new Guard(label.end(), clause.end(), label, true));
        }
        fallenInto = !endsWithJump(clause.statements());
      }
    }
  }

  /** Finds where a test is known to have had that outcome, which is what proves the type. */
  private static void spread(
      Node test, boolean outcome, Node proof, boolean byName, List<Guard> found) {
    Node condition = Paths.whole(test);
    Node parent = Objects.requireNonNull(condition.parent());
    Node next = condition.nextSibling();
    int start = condition.end();
    int end = start;
    if (parent.is(Kind.UNARY) && parent.child(Kind.BANG) != null) {
      spread(parent, !outcome, proof, byName, found);
    } else if (parent.is(Kind.BINARY)
        && new Expr.Binary(parent).firstOperator() == (outcome ? Kind.AND_AND : Kind.OR_OR)) {
      end = parent.end();
      spread(parent, outcome, proof, byName, found);
    } else if (next != null && next.is(Kind.QUESTION)) {
      int valueEnd = Objects.requireNonNull(next.nextSibling()).end();
      start = outcome ? start : valueEnd;
      end = outcome ? valueEnd : parent.end();
    } else if (outcome && (parent.is(Kind.BRANCH) || parent.is(Kind.WHILE_STATEMENT))) {
      end = parent.end();
    } else if (parent.is(Kind.BRANCH)) {
      Node statement = Objects.requireNonNull(parent.parent());
      boolean leaves =
          parent.previousSibling() == null
              && endsWithJump(List.of(new Stmt.If.Branch(parent).body()));
      start = parent.end();
      end = (leaves ? Objects.requireNonNull(statement.parent()) : statement).end();
    }
    if (end > start) {
      found.add(new Guard(start, end, proof, byName));
    }
  }

  private static boolean endsWithJump(List<Stmt> statements) {
    if (statements.isEmpty()) {
      return false;
    }
    Stmt last = statements.get(statements.size() - 1);
    return switch (last.kind()) {
      case RETURN_STATEMENT, THROW_STATEMENT, BREAK_STATEMENT, CONTINUE_STATEMENT -> true;
      case BLOCK -> endsWithJump(((Stmt.Block) last).statements());
      default -> false;
    };
  }
}
