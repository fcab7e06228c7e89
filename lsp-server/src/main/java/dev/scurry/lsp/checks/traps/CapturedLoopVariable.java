package dev.scurry.lsp.checks.traps;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.Fix;
import dev.scurry.lsp.checks.source.HookCalls;
import dev.scurry.lsp.checks.source.Layout;
import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.text.Edit;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Link;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A closure that outlives its turn of a loop but reads the loop's variable. All turns share that
 * variable, so each closure later sees the last value. A closure that is only passed to a function
 * may well be called at once, and is left alone.
 */
public final class CapturedLoopVariable implements Check {
  private static final Set<String> STORING_METHODS = Set.of("append", "push", "insert", "rawset");

  @Override
  public void run(Findings findings) {
    Document document = findings.document();
    for (LocalVariable variable : document.bindings().variables()) {
      Node loop = variable.isCaptured() ? loopOf(variable) : null;
      if (loop == null) {
        continue;
      }
      Set<Node> closures = new HashSet<>();
      for (Node use : variable.uses()) {
        Node closure = outermostFunction(use, loop, document);
        if (closure != null && closures.add(closure) && isStored(closure, loop, document)) {
          findings
              .report(
                  Code.CAPTURED_LOOP_VARIABLE,
                  use,
                  "all turns of the loop share '%s', so this stored closure will see its last value"
                      .formatted(variable.name()),
                  fixes(document, variable, loop))
              .see(variable.declaration(), "the variable that all turns share");
        }
      }
    }
  }

  /** The loop whose header declares and changes the variable. */
  private static @Nullable Node loopOf(LocalVariable variable) {
    Node name = variable.declaration();
    if (variable.origin() == LocalVariable.Origin.ITERATION) {
      return name.parent();
    }
    Node statement = name.hasParent(Kind.VARIABLE) ? name.ancestor(Kind.LOCAL_DECLARATION) : null;
    boolean isCounter =
        statement != null && statement.hasParent(Kind.FOR_STATEMENT) && variable.isAssigned();
    return isCounter ? name.ancestor(Kind.FOR_STATEMENT) : null;
  }

  /**
   * A default value is evaluated when its function is made, so that function does not count. Nor
   * does a hook's wrapper, which runs at once.
   */
  private static @Nullable Node outermostFunction(Node use, Node loop, Document document) {
    Node closure = null;
    Node inner = use;
    for (Node node = use.parent(); node != null && !node.equals(loop); node = node.parent()) {
      if (node.kind().isFunction()
          && !HookCalls.isAWrapper(document, node)
          && (inner.kind().isStatement() || inner.kind().isExpression())) {
        closure = node;
      }
      inner = node;
    }
    return closure;
  }

  private static boolean isStored(Node value, Node loop, Document document) {
    Node parent = value.parent();
    if (parent == null || value.is(Kind.FUNCTION_DECLARATION)) {
      return parent != null;
    }
    return switch (parent.kind()) {
      case TABLE, ARRAY, SLOT, COMPUTED_SLOT, PARENTHESIZED -> isStored(parent, loop, document);
      case CHAIN -> isBound(new Expr.Chain(parent)) && isStored(parent, loop, document);
      case CALL ->
          new Link.Call(parent).receiver().is(Kind.MEMBER_ACCESS)
              && STORING_METHODS.contains(new Link.Access(new Link.Call(parent).receiver()).name())
              && !leavesLoopAfter(parent);
      case ASSIGNMENT ->
          outlivesTurn(new Expr.Assignment(parent).target(), loop, document)
              && !leavesLoopAfter(parent)
              && !isCalledInTurn(new Expr.Assignment(parent).target().node());
      case LAMBDA -> HookCalls.isAWrapper(document, parent);
      default -> false;
    };
  }

  private static boolean isBound(Expr.Chain chain) {
    List<Link> links = chain.links();
    return links.size() == 2
        && links.get(0) instanceof Link.Access access
        && access.name().equals("bindenv");
  }

  private static boolean outlivesTurn(Expr target, Node loop, Document document) {
    LocalVariable variable =
        target instanceof Expr.Name ? document.bindings().variable(target.node()) : null;
    return variable == null || !Span.of(loop).contains(Span.of(variable.declaration()));
  }

  /**
   * As in {@code step = @() v; step()}: it was stored to be used now, and is replaced at each turn.
   */
  private static boolean isCalledInTurn(Node target) {
    Node statement = target.ancestor(Kind.EXPRESSION_STATEMENT);
    for (Node next = statement; next != null; next = next.nextSibling()) {
      if (calls(next, target.text())) {
        return true;
      }
    }
    return false;
  }

  private static boolean calls(Node node, String callee) {
    if (node.is(Kind.CALL) && node.hasParent(Kind.CHAIN)) {
      int start = Objects.requireNonNull(node.parent()).start();
      if (node.tree().text().substring(start, node.start()).equals(callee)) {
        return true;
      }
    }
    return !node.kind().isFunction()
        && node.children().stream().anyMatch(child -> calls(child, callee));
  }

  /** Then the variable keeps the value that the closure was made for. */
  private static boolean leavesLoopAfter(Node node) {
    Node statement = node.ancestor(Kind.EXPRESSION_STATEMENT);
    for (Node next = statement; next != null; next = next.nextSibling()) {
      if (next.is(Kind.RETURN_STATEMENT)
          || (next.is(Kind.BREAK_STATEMENT) && !next.hasParent(Kind.CASE_CLAUSE))) {
        return true;
      }
    }
    return false;
  }

  /** A local of the body is new at each turn. The body must not count on changing the original. */
  private static Fix[] fixes(Document document, LocalVariable variable, Node loop) {
    Node body = loop.child(Kind.BLOCK);
    Node brace = body == null ? null : body.firstChild();
    Node first = brace == null ? null : brace.nextSibling();
    if (body == null
        || first == null
        || variable.uses().stream()
            .anyMatch(use -> use.start() > body.start() && Uses.isWritten(use))) {
      return new Fix[0];
    }
    String name = variable.name();
    String gap = Layout.gapBefore(document, first);
    Edit copy = Edit.insert(first.start(), "local " + name + " = " + name + ";" + gap);
    return new Fix[] {new Fix("Copy '" + name + "' at each turn", List.of(copy))};
  }
}
