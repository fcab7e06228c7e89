package dev.scurry.platform.draft;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Stmt;
import dev.scurry.syntax.binding.Script;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The names that one script uses and defines, other than locals and members. */
public final class NameOutline {
  /** Written bare or after {@code ::}, anywhere, for whatever purpose. */
  public final Set<String> names = new TreeSet<>();

  /** Written bare outside methods, so where {@code this} is likely the script's own table. */
  public final Set<String> ownNames = new TreeSet<>();

  /** Made by the top level in its {@code this}. */
  public final Set<String> slots = new TreeSet<>();

  /** Made anywhere in the root table or as constants. */
  public final Set<String> globals = new TreeSet<>();

  private final Script script;

  public NameOutline(Script script) {
    this.script = script;
    visit(script.tree().root(), true);
  }

  /** Whether the code at an offset is in a {@code try} of its own function. */
  public boolean isGuarded(int offset) {
    Node inner = script.tree().tokenAt(offset);
    for (Node outer = inner.parent();
        outer != null && !outer.kind().isFunction();
        inner = outer, outer = outer.parent()) {
      if (outer.is(Kind.TRY_STATEMENT) && !inner.is(Kind.CATCH_CLAUSE)) {
        return true;
      }
    }
    return false;
  }

  private void visit(Node node, boolean isTopLevel) {
    switch (node.kind()) {
      case NAME -> {
        if (script.bindings().variable(node) == null) {
          bare(node, isTopLevel && Surroundings.isCreated(node));
        }
      }
      case FUNCTION_DECLARATION -> {
        List<Node> path = new Stmt.FunctionDeclaration(node).path();
        if (!path.isEmpty()) {
          bare(path.get(0), isTopLevel && path.size() == 1);
        }
      }
      case ROOT_ACCESS -> {
        names.add(Surroundings.nameOf(node));
        created(node, Surroundings.nameOf(node), globals);
      }
      case MEMBER_ACCESS, INDEX -> link(node, isTopLevel);
      case CONST_DECLARATION -> globals.add(new Stmt.Const(node).name());
      case ENUM_DECLARATION -> globals.add(new Stmt.Enumeration(node).name());
      default -> {}
    }
    for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
      visit(child, isTopLevel && !node.kind().isFunction());
    }
  }

  private void bare(Node name, boolean isSlot) {
    names.add(name.text());
    if (!ownNames.contains(name.text()) && !Surroundings.isInMethod(name)) {
      ownNames.add(name.text());
    }
    if (isSlot) {
      slots.add(name.text());
    }
  }

  /** {@code this.name}, {@code getroottable()["name"]} and their like. */
  private void link(Node link, boolean isTopLevel) {
    Node receiver = link.previousSibling();
    if (receiver == null) {
      return;
    }
    Node key = link.is(Kind.INDEX) ? link.child(Kind.STRING) : null;
    String name = key != null ? new Expr.StringLiteral(key).text() : Surroundings.nameOf(link);
    if (receiver.is(Kind.THIS) && !Surroundings.isInMethod(link)) {
      names.add(name);
      ownNames.add(name);
      if (isTopLevel) {
        created(link, name, slots);
      }
    } else if (Surroundings.isGlobalTable(receiver, script.bindings())) {
      created(link, name, globals);
    }
  }

  private static void created(Node target, String name, Set<String> into) {
    if (Surroundings.isCreated(target)) {
      into.add(name);
    }
  }
}
