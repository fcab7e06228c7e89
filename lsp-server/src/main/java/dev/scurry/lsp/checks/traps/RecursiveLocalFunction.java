package dev.scurry.lsp.checks.traps;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.Fix;
import dev.scurry.lsp.checks.source.Layout;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.text.Edit;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A local function that calls itself. A local is in scope only after its declaration, so the call
 * looks for a slot. If there is one, the function is a wrapper and all is well.
 */
public final class RecursiveLocalFunction implements Check {
  @Override
  public void run(Findings findings) {
    Document document = findings.document();
    for (LocalVariable variable : document.bindings().variables()) {
      Node function = functionOf(variable);
      Node call = function == null ? null : firstCall(variable.name(), function);
      if (function != null
          && call != null
          && findings.semantics().resolveExactly(document, call).declarations().isEmpty()) {
        findings.report(
            Code.RECURSIVE_LOCAL_FUNCTION,
            call,
            "'%s' cannot call itself: a local is not in scope until its declaration ends"
                .formatted(variable.name()),
            fixes(document, variable, function));
      }
    }
  }

  private static @Nullable Node functionOf(LocalVariable variable) {
    Node declarator = variable.declaration().parent();
    if (declarator == null || variable.origin() == LocalVariable.Origin.LOCAL_FUNCTION) {
      return declarator;
    }
    Node value = variable.origin() == LocalVariable.Origin.LOCAL ? declarator.lastChild() : null;
    return value != null && value.kind().isFunction() ? value : null;
  }

  private static @Nullable Node firstCall(String name, Node node) {
    for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
      Node next =
          child.is(Kind.NAME) && child.text().equals(name) ? NamePaths.nextLink(child) : null;
      Node call = next != null && next.is(Kind.CALL) ? child : firstCall(name, child);
      if (call != null) {
        return call;
      }
    }
    return null;
  }

  /** Squirrel 2 would copy the variable before it is assigned, so there the cure does not work. */
  private static Fix[] fixes(Document document, LocalVariable variable, Node function) {
    Node name = variable.declaration();
    Node statement =
        function.is(Kind.LOCAL_FUNCTION) ? function : name.ancestor(Kind.LOCAL_DECLARATION);
    if (statement == null
        || statement.children(Kind.VARIABLE).size() > 1
        || !Layout.isInAList(statement)
        || !document.dialect().hasLexicalClosures()) {
      return new Fix[0];
    }
    String head =
        "local " + variable.name() + ";" + Layout.gapBefore(document, statement) + variable.name();
    List<Edit> edits = new ArrayList<>();
    if (statement == function) {
      Node environment = function.child(Kind.ENVIRONMENT);
      String bound =
          environment == null || environment.start() > name.start() ? "" : environment.text();
      edits.add(new Edit(new Span(statement.start(), name.end()), head + " = function" + bound));
      if (function.child(Kind.SEMICOLON) == null) {
        edits.add(Edit.insert(function.end(), ";"));
      }
    } else {
      edits.add(new Edit(new Span(statement.start(), name.end()), head));
    }
    return new Fix[] {new Fix("Declare '" + variable.name() + "' first, then assign it", edits)};
  }
}
