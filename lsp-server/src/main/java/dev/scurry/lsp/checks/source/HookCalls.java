package dev.scurry.lsp.checks.source;

import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.platform.Loader;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import java.util.Objects;

/** The functions that patch a script's object: {@code hook("path", function(q) {...})}. */
public final class HookCalls {
  private HookCalls() {}

  public static boolean isAHook(Document document, Node function) {
    Node call = function.parent();
    Loader loader =
        call != null && call.is(Kind.CALL)
            ? document.configuration().loader(CallSites.calleeName(call))
            : null;
    return loader != null && loader.role() == Loader.Role.HOOKS;
  }

  /** Whether it is a lambda as in {@code q.f = @(original) ...}, which the assignment calls. */
  public static boolean isAWrapper(Document document, Node function) {
    return function.is(Kind.LAMBDA)
        && function.hasParent(Kind.ASSIGNMENT)
        && new Expr.Assignment(Objects.requireNonNull(function.parent())).operator() == Kind.ASSIGN
        && isAHook(document, NamePaths.enclosingFunction(function));
  }
}
