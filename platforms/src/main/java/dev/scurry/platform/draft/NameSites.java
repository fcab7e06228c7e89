package dev.scurry.platform.draft;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Link;
import dev.scurry.syntax.ast.Stmt;
import dev.scurry.syntax.binding.Script;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Where scripts define, use and test for each name that is not a local. */
final class NameSites {
  /** Made in the root table, in the table of constants, or in some {@code this}. */
  final Set<String> globals = new HashSet<>();

  /** The members of classes, and of tables that have methods: any method may find these. */
  final Set<String> members = new HashSet<>();

  /** The scripts that make any other slot of a name, which their own methods may find. */
  final Map<String, Set<Script>> slots = new HashMap<>();

  /** Bare names, {@code ::name} and {@code this.name}, all of which reach the root table. */
  final Map<String, List<Mention>> globalUses = new HashMap<>();

  final Map<String, List<Mention>> memberUses = new HashMap<>();

  /** The scripts that ask whether a name exists. */
  final Map<String, Set<Script>> tests = new HashMap<>();

  void add(Script script) {
    visit(script.tree().root(), script);
  }

  private void visit(Node node, Script script) {
    switch (node.kind()) {
      case NAME -> {
        if (script.bindings().variable(node) == null) {
          global(node.text(), new Mention(script, node, false));
        }
      }
      case ROOT_ACCESS -> global(Surroundings.nameOf(node), new Mention(script, node, true));
      case MEMBER_ACCESS -> access(new Link.Access(node), script);
      case INDEX -> {
        Link.Index index = new Link.Index(node);
        if (index.key() instanceof Expr.StringLiteral key && Surroundings.isCreated(node)) {
          define(key.text(), index.receiver(), script);
        }
      }
      case STRING -> {
        Node next = node.nextSibling();
        if (next != null && next.is(Kind.IN)) {
          test(new Expr.StringLiteral(node).text(), script);
        }
      }
      case FUNCTION_DECLARATION -> function(new Stmt.FunctionDeclaration(node).path());
      case CONST_DECLARATION -> globals.add(new Stmt.Const(node).name());
      case ENUM_DECLARATION -> globals.add(new Stmt.Enumeration(node).name());
      case TABLE, CLASS_BODY -> container(node, script);
      default -> {}
    }
    for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
      visit(child, script);
    }
  }

  private void function(List<Node> path) {
    if (path.size() == 1) {
      globals.add(path.get(0).text());
    } else if (path.size() > 1) {
      members.add(path.get(path.size() - 1).text());
    }
  }

  private void global(String name, Mention mention) {
    Node node = mention.node();
    if (Surroundings.isCreated(node)) {
      globals.add(name);
    } else if (node.hasParent(Kind.EXPRESSION_STATEMENT)
        && node.ancestor(Kind.TRY_STATEMENT) != null) {
      // Reading a name for nothing, to see whether that throws.
      test(name, mention.script());
    } else if (!name.isEmpty()) {
      globalUses.computeIfAbsent(name, unused -> new ArrayList<>()).add(mention);
    }
    if (name.equals("rawin") || name.equals("rawset")) {
      rawAccess(name, node, node, mention.script());
    }
  }

  private void access(Link.Access access, Script script) {
    Node node = access.node();
    Node receiver = access.receiver();
    String name = access.name();
    if (name.equals("rawin") || name.equals("rawset")) {
      rawAccess(name, node, receiver, script);
    } else if (Surroundings.isCreated(node)) {
      define(name, receiver, script);
      if (Surroundings.parent(Surroundings.parent(node)).child(Kind.FUNCTION_EXPRESSION) != null) {
        members.add(name);
      }
    } else {
      boolean isRooted = Surroundings.isGlobalTable(receiver, script.bindings());
      Mention mention = new Mention(script, node, isRooted);
      memberUses.computeIfAbsent(name, unused -> new ArrayList<>()).add(mention);
      if (isRooted || receiver.is(Kind.THIS)) {
        global(name, mention);
      }
    }
  }

  private void rawAccess(String method, Node callee, Node receiver, Script script) {
    String name = Surroundings.firstString(callee);
    if (name != null && method.equals("rawin")) {
      test(name, script);
    } else if (name != null) {
      define(name, receiver, script);
    }
  }

  private void define(String name, Node receiver, Script script) {
    if (receiver.is(Kind.THIS) || Surroundings.isGlobalTable(receiver, script.bindings())) {
      globals.add(name);
    } else {
      scriptsOf(slots, name).add(script);
    }
  }

  private void container(Node node, Script script) {
    List<Node> methods = node.children(Kind.METHOD);
    List<Node> all = node.children(Kind.SLOT);
    boolean isObject =
        node.is(Kind.CLASS_BODY)
            || !methods.isEmpty()
            || all.stream().anyMatch(slot -> slot.child(Kind.FUNCTION_EXPRESSION) != null);
    all.addAll(methods);
    for (Node member : all) {
      Node name = member.child(Kind.IDENTIFIER);
      if (name != null && isObject) {
        members.add(name.text());
      } else if (name != null) {
        scriptsOf(slots, name.text()).add(script);
      }
    }
  }

  private void test(String name, Script script) {
    scriptsOf(tests, name).add(script);
  }

  private static Set<Script> scriptsOf(Map<String, Set<Script>> index, String name) {
    return index.computeIfAbsent(
        name, unused -> Collections.newSetFromMap(new IdentityHashMap<>()));
  }
}
