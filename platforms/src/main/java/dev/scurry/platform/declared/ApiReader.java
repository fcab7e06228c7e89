package dev.scurry.platform.declared;

import dev.scurry.platform.declared.Declared.Form;
import dev.scurry.platform.declared.Declared.Owner;
import dev.scurry.platform.declared.Declared.Routine;
import dev.scurry.platform.declared.Declared.Slot;
import dev.scurry.platform.doc.DocComment;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.SyntaxTree;
import dev.scurry.syntax.ast.ClassDefinition;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Link;
import dev.scurry.syntax.ast.Member;
import dev.scurry.syntax.ast.Stmt;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Adds one file to an {@link Api}. What declares no name is passed over. */
public final class ApiReader {
  private final Api api;

  ApiReader(Api api) {
    this.api = api;
  }

  /** The dotted form of {@code ::a.b}; null for any other expression. */
  public static @Nullable String pathOf(@Nullable Expr expression) {
    if (expression instanceof Expr.Name name) {
      return name.name();
    }
    if (expression instanceof Expr.RootAccess global) {
      return global.name();
    }
    if (!(expression instanceof Expr.Chain chain)) {
      return null;
    }
    String path = pathOf(chain.head());
    for (Link link : chain.links()) {
      path = path != null && link instanceof Link.Access step ? path + "." + step.name() : null;
    }
    return path;
  }

  void read(SyntaxTree tree) {
    for (Node node = tree.root().firstChild(); node != null; node = node.nextSibling()) {
      if (node.kind().isStatement()) {
        statement(Stmt.of(node));
      }
    }
  }

  private void statement(Stmt statement) {
    Node node = statement.node();
    if (statement instanceof Stmt.FunctionDeclaration function) {
      String path = function.path().stream().map(Node::text).collect(Collectors.joining("."));
      routine(homeOf(path, node), path, node);
    } else if (statement instanceof Stmt.ClassDeclaration type) {
      String path = pathOf(type.target());
      if (path != null) {
        type(homeOf(path, node), path, node, type.definition());
      }
    } else if (statement instanceof Stmt.Const constant) {
      api.constants.put(constant.name(), new Slot(constant.name(), node, constant.value(), true));
    } else if (statement instanceof Stmt.Enumeration enumeration) {
      Owner owner = owner(api.constants, enumeration.name(), node, Form.ENUM, null);
      for (Stmt.Declarator member : enumeration.members()) {
        String path = owner.path() + "." + member.name();
        owner.members().put(member.name(), new Slot(path, member.node(), member.value(), true));
      }
    } else if (statement instanceof Stmt.Expression expression
        && expression.expression() instanceof Expr.Assignment assignment) {
      String path = pathOf(assignment.target());
      if (path != null && !isSetOfStrings(path, node, assignment.value())) {
        value(homeOf(path, node), path, node, assignment.value(), false);
      }
    }
  }

  /** The members among which a path's last name goes. Tables on the way to it are implied. */
  private Map<String, Declared> homeOf(String path, Node node) {
    int dot = path.lastIndexOf('.');
    if (dot < 0) {
      return DocComment.hasTag(node, "typedef") ? api.typedefs : api.globals;
    }
    String above = path.substring(0, dot);
    return api.find(above) instanceof Owner owner
        ? owner.members()
        : owner(homeOf(above, node), above, node, Form.TABLE, null).members();
  }

  private void value(
      Map<String, Declared> home, String path, Node node, Expr value, boolean isStatic) {
    if (value instanceof Expr.FunctionLiteral function) {
      routine(home, path, function.node());
    } else if (value instanceof Expr.ClassLiteral type) {
      type(home, path, node, type.definition());
    } else if (value instanceof Expr.Table table) {
      members(owner(home, path, node, Form.TABLE, null), table.members());
    } else {
      home.put(lastName(path), new Slot(path, node, value, isStatic));
    }
  }

  private void type(Map<String, Declared> home, String path, Node node, ClassDefinition type) {
    members(owner(home, path, node, Form.CLASS, pathOf(type.base())), type.members());
  }

  private void members(Owner owner, List<Member> members) {
    String prefix = owner.path() + ".";
    for (Member member : members) {
      if (member instanceof Member.Method method) {
        routine(owner.members(), prefix + method.name(), method.node());
      } else if (member instanceof Member.Slot slot) {
        value(owner.members(), prefix + slot.name(), slot.node(), slot.value(), slot.isStatic());
      } else if (member instanceof Member.ComputedSlot slot
          && slot.key() instanceof Expr.StringLiteral key) {
        Slot computed = new Slot(prefix + key.text(), slot.node(), slot.value(), slot.isStatic());
        owner.members().put(key.text(), computed);
      }
    }
  }

  /** Declared again in the same file, a function gains an overload. */
  private static void routine(Map<String, Declared> home, String path, Node function) {
    if (home.get(lastName(path)) instanceof Routine earlier
        && earlier.node().tree() == function.tree()) {
      earlier.overloads().add(function);
    } else {
      home.put(lastName(path), new Routine(path, new ArrayList<>(List.of(function))));
    }
  }

  private static Owner owner(
      Map<String, Declared> home, String path, Node node, Form form, @Nullable String base) {
    Owner owner =
        home.get(lastName(path)) instanceof Owner earlier
            ? new Owner(
                path,
                earlier.node(),
                earlier.form() == Form.CLASS ? Form.CLASS : form,
                base != null ? base : earlier.base(),
                earlier.members())
            : new Owner(path, node, form, base, new LinkedHashMap<>());
    home.put(lastName(path), owner);
    return owner;
  }

  /** Takes a {@code @typedef} that is a list of strings, or a table whose keys all are. */
  private boolean isSetOfStrings(String name, Node node, Expr value) {
    if (!DocComment.hasTag(node, "typedef")) {
      return false;
    }
    Map<String, @Nullable String> set = new LinkedHashMap<>();
    if (value instanceof Expr.Array list) {
      for (Expr element : list.elements()) {
        if (element instanceof Expr.StringLiteral string) {
          set.put(string.text(), null);
        }
      }
    } else if (value instanceof Expr.Table table
        && table.node().child(Kind.COMPUTED_SLOT) != null) {
      for (Member member : table.members()) {
        if (member instanceof Member.ComputedSlot slot
            && slot.key() instanceof Expr.StringLiteral key) {
          set.put(key.text(), pathOf(slot.value()));
        }
      }
    } else {
      return false;
    }
    api.strings.computeIfAbsent(name, unused -> new LinkedHashMap<>()).putAll(set);
    return true;
  }

  private static String lastName(String path) {
    return path.substring(path.lastIndexOf('.') + 1);
  }
}
