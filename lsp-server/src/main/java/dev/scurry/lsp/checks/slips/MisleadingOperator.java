package dev.scurry.lsp.checks.slips;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.Fix;
import dev.scurry.lsp.checks.source.Constants;
import dev.scurry.lsp.checks.source.Effect;
import dev.scurry.lsp.checks.source.OperatorKinds;
import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.text.Edit;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import java.util.List;
import java.util.Objects;

/** Operators that bind otherwise than they look, as in {@code !"key" in table}. */
public final class MisleadingOperator implements Check {
  @Override
  public void run(Findings findings) {
    for (Node node : findings.nodes(Kind.BINARY)) {
      Expr.Binary binary = new Expr.Binary(node);
      List<Expr> operands = binary.operands();
      List<Node> operators = binary.operators();
      for (int i = 0; i < operators.size() && i + 1 < operands.size(); i++) {
        check(findings, operands.get(i), operators.get(i), operands.get(i + 1));
      }
      checkWhole(findings, binary, operators);
    }
    findings.nodes(Kind.CALL).forEach(call -> checkSearch(findings, call));
    findings.nodes(Kind.SEQUENCE).forEach(node -> checkComma(findings, new Expr.Sequence(node)));
  }

  private static void check(Findings findings, Expr left, Node token, Expr right) {
    Kind operator = token.kind();
    String name = "'" + operator.spelling() + "'";
    if (left instanceof Expr.Unary not
        && not.operator() == Kind.BANG
        && needsNoBool(operator, right)) {
      report(
          findings,
          left.node(),
          "'!' applies before " + name + ", to the left side alone",
          Fix.group("Negate the whole test", not.operand().start(), right.end()));
    } else if (OperatorKinds.isBitwise(operator)
        && OperatorKinds.isComparison(right)
        && !OperatorKinds.isComparison(left)) {
      Expr near = new Expr.Binary(right.node()).operands().get(0);
      report(
          findings,
          token,
          name + " applies after the comparison, and fails on its bool",
          Fix.group("Apply " + name + " first", left.start(), near.end()));
    } else if (OperatorKinds.isBitwise(operator) && OperatorKinds.isComparison(left)) {
      report(findings, token, name + " applies after the comparison, and fails on its bool");
    } else if (operator == Kind.IN
        && OperatorKinds.isComparison(right)
        && findings.document().configuration().dialect() != null) {
      Expr near = new Expr.Binary(right.node()).operands().get(0);
      report(
          findings,
          token,
          "in this dialect 'in' applies after the comparison, so it searches a bool",
          Fix.group("Apply 'in' first", left.start(), near.end()));
    } else if (operator == Kind.OR_OR
        && comparesWithItsLike(left, right)
        && Uses.isTested(Objects.requireNonNull(token.parent()))) {
      report(
          findings, right.node(), "this is tested on its own, and is not compared with anything");
    }
  }

  /** Whether a bool on its left makes no sense. */
  private static boolean needsNoBool(Kind operator, Expr right) {
    return operator == Kind.IN
        || operator == Kind.INSTANCEOF
        || OperatorKinds.isOrdering(operator)
        || (OperatorKinds.isEquality(operator)
            && (Constants.isNumberOrString(right) || right.kind() == Kind.NULL));
  }

  /** As in {@code kind == "a" || "b"}. */
  private static boolean comparesWithItsLike(Expr left, Expr right) {
    return Constants.isNumberOrString(right)
        && left instanceof Expr.Binary comparison
        && OperatorKinds.isEquality(comparison.firstOperator())
        && comparison.operands().stream().anyMatch(operand -> operand.kind() == right.kind());
  }

  private static void checkWhole(Findings findings, Expr.Binary binary, List<Node> operators) {
    Node node = binary.node();
    Node next = node.nextSibling();
    Expr.Assignment assignment = NamePaths.assignmentTo(node);
    if (assignment != null && OperatorKinds.isLogical(binary.firstOperator())) {
      String message =
          "this assigns to the result of '%s', so no variable changes"
              .formatted(binary.firstOperator().spelling());
      Fix[] fixes =
          assignment.operator() == Kind.ASSIGN
              ? new Fix[] {AssignmentInCondition.comparison(assignment)}
              : new Fix[0];
      report(findings, assignment.operatorToken(), message, fixes);
    } else if (operators.size() > 1
        && operators.stream().allMatch(each -> OperatorKinds.isOrdering(each.kind()))) {
      report(
          findings,
          operators.get(1),
          "this compares the bool from the comparison before it; join the two with '&&'");
    } else if (next != null && next.is(Kind.QUESTION) && isConcatenation(binary)) {
      List<Expr> operands = binary.operands();
      int end = Objects.requireNonNull(node.parent()).end();
      report(
          findings,
          next,
          "'+' applies before '?', so the condition is a string, which is always true",
          Fix.group("Choose first, then join", operands.get(operands.size() - 1).start(), end));
    }
  }

  private static boolean isConcatenation(Expr.Binary binary) {
    return binary.firstOperator() == Kind.PLUS
        && binary.operands().stream().anyMatch(operand -> operand.kind() == Kind.STRING);
  }

  /** {@code list.find(x != null)} has its bracket in the wrong place. */
  private static void checkSearch(Findings findings, Node call) {
    Node sought = CallSites.argument(call, 0);
    if (sought != null
        && Expr.of(sought) instanceof Expr.Binary comparison
        && OperatorKinds.isEquality(comparison.firstOperator())
        && comparison.operands().get(comparison.operands().size() - 1).kind() == Kind.NULL
        && CallSites.calleeName(call).equals("find")
        && CallSites.argument(call, 1) == null) {
      int end = comparison.operands().get(0).end();
      report(
          findings,
          sought,
          "this searches for the result of the comparison",
          new Fix(
              "Compare the result of 'find'",
              List.of(Edit.insert(end, ")"), new Edit(new Span(sought.end(), call.end()), ""))));
    }
  }

  /** {@code while (x = next(), x)} is an idiom. A constant or a dropped test is a stray bracket. */
  private static void checkComma(Findings findings, Expr.Sequence sequence) {
    Node comma = sequence.node().child(Kind.COMMA);
    if (comma == null || !Uses.isTested(sequence.node())) {
      return;
    }
    List<Expr> parts = sequence.expressions();
    Expr first = parts.get(0).unwrapped();
    Expr last = parts.get(parts.size() - 1);
    boolean isConstant = last.kind().isToken() && last.kind() != Kind.NAME;
    boolean isDropped =
        first instanceof Expr.Binary
            || Effect.of(first.node(), findings.document().bindings()) != Effect.CHANGES;
    if (isConstant || isDropped) {
      report(findings, comma, "only what follows this comma is tested");
    }
  }

  private static void report(Findings findings, Node place, String message, Fix... fixes) {
    findings.report(Code.MISLEADING_OPERATOR, place, message, fixes);
  }
}
