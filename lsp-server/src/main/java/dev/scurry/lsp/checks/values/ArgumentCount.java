package dev.scurry.lsp.checks.values;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Finding;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.source.Commonplace;
import dev.scurry.lsp.checks.source.TestCode;
import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.Signature;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Function;
import dev.scurry.syntax.ast.Link;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A call with a number of arguments that no function it can reach accepts. */
public final class ArgumentCount implements Check {
  @Override
  public void run(Findings findings) {
    Namesakes namesakes = new Namesakes(findings);
    for (Node call : findings.nodes(Kind.CALL)) {
      if (!call.hasErrors()
          && call.hasParent(Kind.CHAIN)
          && !Commonplace.isCall(findings, call)
          && !Uses.isTried(call)
          && !callsAParameter(findings, call)) {
        check(findings, call, namesakes);
      }
    }
  }

  private static void check(Findings findings, Node call, Namesakes namesakes) {
    Semantics semantics = findings.semantics();
    int count = new Link.Call(call).arguments().size();
    List<Signature> likely = semantics.signatures(findings.document(), call);
    if (likely.stream().anyMatch(signature -> signature.accepts(count))) {
      return;
    }
    List<Signature> possible =
        likely.isEmpty() ? likely : semantics.allPossibleSignatures(findings.document(), call);
    if (possible.isEmpty()) {
      possible = namesakes.thatRefuse(call, count, !likely.isEmpty());
    }
    if (possible.isEmpty()
        || possible.stream().anyMatch(each -> each.accepts(count) || each.function().hasErrors())) {
      return;
    }
    if (possible.stream().allMatch(each -> each.document().isBundled())
        && (namesakes.isAHabit(call, count) || mayBeReplaced(findings, call, count))) {
      return;
    }
    if (possible.stream()
        .allMatch(each -> TestCode.isADoubleFor(each.document(), findings.document()))) {
      return;
    }
    List<Signature> named = likely.isEmpty() ? possible : likely;
    Signature signature =
        Collections.min(
            named, Comparator.comparingInt(each -> Math.abs(each.requiredCount() - count)));
    String name = signature.name().isEmpty() ? "this function" : "'" + signature.name() + "'";
    Node callee = NamePaths.nameToken(CallSites.callee(call));
    Finding finding =
        findings.report(
            Code.ARGUMENT_COUNT,
            callee == null ? call : callee,
            name + " takes " + expected(signature) + ", but is given " + count);
    finding.see(signature, name + " is declared here");
  }

  /** A mod's hook may give one of the game's methods more parameters. */
  private static boolean mayBeReplaced(Findings findings, Node call, int count) {
    for (Occurrence use :
        findings.semantics().catalog().find(Relation.ASSIGNED, CallSites.calleeName(call))) {
      Expr.Assignment write = NamePaths.assignmentTo(NamePaths.expressionOf(use.token()));
      if (write != null
          && write.value().kind().isFunction()
          && Signature.of(use.document(), unwrapped(write.value().node())).accepts(count)) {
        return true;
      }
    }
    return false;
  }

  /** A hook may be a lambda that takes the original, and gives the new method. */
  private static Node unwrapped(Node hook) {
    Expr result = new Function(hook).result();
    return result != null && result.kind().isFunction() ? result.node() : hook;
  }

  /** A library takes callbacks from more callers than the project shows. */
  private static boolean callsAParameter(Findings findings, Node call) {
    Node callee = CallSites.callee(call);
    LocalVariable variable =
        callee.is(Kind.NAME) ? findings.document().bindings().variable(callee) : null;
    return variable != null && variable.origin() == LocalVariable.Origin.PARAMETER;
  }

  private static String expected(Signature signature) {
    int least = signature.requiredCount();
    int most = signature.parameters().size();
    if (signature.isVariadic()) {
      return "at least " + arguments(least);
    }
    return least == most ? arguments(most) : least + " to " + most + " arguments";
  }

  private static String arguments(int count) {
    return count + (count == 1 ? " argument" : " arguments");
  }
}
