package dev.scurry.tools.importers.brothers;

import dev.scurry.platform.declared.ApiReader;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Function;
import dev.scurry.syntax.ast.Member;
import dev.scurry.syntax.ast.Stmt;
import dev.scurry.syntax.binding.Script;
import dev.scurry.tools.importers.ApiEntry;
import dev.scurry.tools.importers.ApiFunction;
import dev.scurry.tools.importers.Owner;
import dev.scurry.tools.importers.Owner.Form;
import dev.scurry.tools.importers.Parameter;
import dev.scurry.tools.importers.Slot;
import java.util.List;

/** Reduces definitions to names, parameters, types and numbers. */
final class Reduction {
  /** Deeper tables hold data, such as a particle's stages, more than names. */
  private static final int MAX_DEPTH = 3;

  private Reduction() {}

  /** Adds what a script puts below a global table, as in {@code gt.Const.Sound <- ...}. */
  static void addTo(Owner global, Script script) {
    for (Stmt statement : script.statements()) {
      if (statement instanceof Stmt.Expression line
          && line.expression() instanceof Expr.Assignment assignment
          && assignment.operator() == Kind.NEW_SLOT) {
        List<String> path =
            List.of(String.valueOf(ApiReader.pathOf(assignment.target())).split("\\.", -1));
        int start = path.indexOf(global.name());
        if (start == 0 || start == 1) {
          add(global, path.subList(start + 1, path.size()), assignment.value(), 1);
        }
      }
    }
  }

  private static void add(Owner owner, List<String> path, Expr value, int depth) {
    if (path.isEmpty() && value instanceof Expr.Table table) {
      addMembers(owner, table.members(), depth);
    } else if (path.size() == 1 && !(value instanceof Expr.Table)) {
      put(owner, of(path.get(0), value, depth));
    } else if (!path.isEmpty() && depth <= MAX_DEPTH) {
      add(tableIn(owner, path.get(0)), path.subList(1, path.size()), value, depth + 1);
    }
  }

  private static Owner tableIn(Owner owner, String name) {
    for (ApiEntry member : owner.members()) {
      if (member instanceof Owner table && table.name().equals(name)) {
        return table;
      }
    }
    Owner table = new Owner(Form.TABLE, name);
    put(owner, table);
    return table;
  }

  private static void addMembers(Owner owner, List<Member> members, int depth) {
    for (Member member : depth <= MAX_DEPTH ? members : List.<Member>of()) {
      if (member instanceof Member.Method method) {
        put(owner, routine(method.name(), method.function()));
      } else if (member instanceof Member.Slot slot) {
        add(owner, List.of(slot.name()), slot.value(), depth);
      }
    }
  }

  /** Names that start with an underscore are metamethods, which stand-ins lack, or private. */
  private static void put(Owner owner, ApiEntry member) {
    if (!member.name().startsWith("_")) {
      owner.members().removeIf(earlier -> earlier.name().equals(member.name()));
      owner.add(member);
    }
  }

  private static ApiEntry of(String name, Expr value, int depth) {
    if (value instanceof Expr.FunctionLiteral literal) {
      return routine(name, literal.function());
    }
    if (value instanceof Expr.ClassLiteral literal) {
      Owner type =
          new Owner(Form.CLASS, name).extend(ApiReader.pathOf(literal.definition().base()));
      addMembers(type, literal.definition().members(), depth);
      return type;
    }
    String text = value.node().text();
    if (text.matches("true|false|-?\\d+|\\d+ << \\d+")) {
      return Slot.of(name, text);
    }
    if (text.matches("-?\\d+\\.\\d+")) {
      // A decompiler spells out the error of a 32-bit float.
      return Slot.of(name, String.valueOf(Float.parseFloat(text)).replace("E", "e"));
    }
    if (text.matches("(this|gt)\\.Const(\\.\\w+)+")) {
      return Slot.of(name, text.substring(text.indexOf('.') + 1));
    }
    return switch (value.kind()) {
      case ARRAY -> Slot.of(name, blank(new Expr.Array(value.node()).elements()));
      case STRING -> Slot.typed(name, "string");
      case BINARY -> Slot.typed(name, text.contains("\"") ? "string" : "number");
      default -> Slot.typed(name, "any");
    };
  }

  /** An array of the same length, as mods insert at places that other constants give. */
  private static String blank(List<Expr> elements) {
    if (elements.isEmpty()) {
      return "[]";
    }
    String element =
        switch (elements.get(0).kind()) {
          case STRING -> ", \"stand-in\"";
          case INTEGER -> ", 1";
          case FLOAT -> ", 1.0";
          default -> "";
        };
    return "array(" + elements.size() + element + ")";
  }

  static ApiFunction routine(String name, Function function) {
    ApiFunction routine = new ApiFunction(name);
    for (Function.Parameter parameter : function.parameters()) {
      String fallback = parameter.defaultValue() == null ? null : "null";
      routine.parameter(
          new Parameter(parameter.name().replaceFirst("^_+(?=[A-Za-z])", ""), "any", fallback));
    }
    if (function.isVariadic()) {
      routine.makeVariadic();
    }
    // A base class leaves empty what its children answer.
    boolean answers = name.matches("(get|is|has|can)[A-Z].*") || returnsAValue(function.node());
    return routine.returns(!answers ? null : name.matches("(is|has|can)[A-Z].*") ? "bool" : "any");
  }

  private static boolean returnsAValue(Node node) {
    if (node.is(Kind.RETURN_STATEMENT)) {
      return new Stmt.Return(node).value() != null;
    }
    return node.is(Kind.LAMBDA)
        || node.children().stream()
            .anyMatch(child -> !child.kind().isFunction() && returnsAValue(child));
  }
}
