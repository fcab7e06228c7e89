package dev.scurry.lsp.checks.values;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.source.Commonplace;
import dev.scurry.lsp.checks.source.Layout;
import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.types.Resolution;
import dev.scurry.lsp.types.RuntimeType;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;

/** A call of a string, a table or the like. Often an operator or a semicolon is missing. */
public final class NotCallable implements Check {
  @Override
  public void run(Findings findings) {
    Semantics semantics = findings.semantics();
    for (Node call : findings.nodes(Kind.CALL)) {
      if (!call.hasParent(Kind.CHAIN) || Commonplace.isCall(findings, call) || Uses.isTried(call)) {
        continue;
      }
      Node callee = CallSites.callee(call);
      Type type = semantics.typeOf(findings.document(), callee);
      if (holdsAValue(type)
          && semantics.isUncallable(findings.document(), type)
          && !mayBeAnotherSlot(findings, callee)) {
        Node name = NamePaths.nameToken(callee);
        String subject = name == null ? "this" : Layout.quote(name);
        String message = subject + " is of type " + semantics.label(type) + ", and can't be called";
        findings.report(
            Code.NOT_CALLABLE, name == null ? callee : name, message + advice(call, callee));
      }
    }
  }

  /** Null and false only keep the place of a function. */
  private static boolean holdsAValue(Type type) {
    return type.isComplete()
        && type.runtimeTypes().stream()
            .anyMatch(each -> each != RuntimeType.NULL && each != RuntimeType.BOOL);
  }

  /** A bare name is looked up in {@code this} first, and each script may have its own. */
  private static boolean mayBeAnotherSlot(Findings findings, Node callee) {
    Node name = NamePaths.nameToken(callee);
    if (name == null || findings.document().bindings().variable(name) != null) {
      return false;
    }
    Semantics semantics = findings.semantics();
    Resolution meaning = semantics.resolveExactly(findings.document(), name);
    return meaning.isGlobal()
        && (!semantics.canSeeAllOf(semantics.ownerOf(findings.document(), name))
            || meaning.declarations().stream()
                .noneMatch(
                    slot ->
                        slot.document() == findings.document() || slot.document().isDeclaration()));
  }

  private static String advice(Node call, Node callee) {
    if (call.leadingTrivia().contains("\n")) {
      return "; the next line continues this one, unless a ';' ends it";
    }
    return callee.is(Kind.STRING) ? "; is a '+' or a ',' missing?" : "";
  }
}
