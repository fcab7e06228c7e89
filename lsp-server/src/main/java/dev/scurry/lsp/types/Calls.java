package dev.scurry.lsp.types;

import dev.scurry.lsp.types.summary.Paths;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Function;
import dev.scurry.syntax.ast.Stmt;
import dev.scurry.syntax.binding.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a call runs, and what it returns. */
final class Calls {
  private static final int MOST_RETURNS = 12;

  /** The values of a function's {@code return} and {@code yield} statements. */
  private record Exits(List<Node> returned, List<Node> yielded, boolean isGenerator) {}

  private final Inference in;
  private final Map<Node, Exits> exits = new HashMap<>();

  Calls(Inference inference) {
    this.in = inference;
  }

  /** The functions that calling a value runs: for a class, its constructor. */
  List<Node> targets(Type callee, Node from) {
    List<Node> functions = new ArrayList<>(1);
    for (Value value : callee.values()) {
      Type called =
          value instanceof Value.ClassAt
              ? in.members.typeOf(Type.of(value), "constructor", from)
              : Type.of(value);
      for (Value target : called.values()) {
        if (target instanceof Value.FunctionAt function && !functions.contains(function.node())) {
          functions.add(function.node());
        }
      }
    }
    return functions;
  }

  Type result(Node call, Type callee) {
    Node receiverNode = Paths.callReceiver(call);
    Type receiver = receiverNode == null ? Type.UNKNOWN : in.typeOf(receiverNode);
    String name = Paths.calleeName(call);
    Type special = ofLoader(call, name);
    if (special == null && !isScripted(callee)) {
      boolean isMethod = receiverNode != null && !receiverNode.is(Kind.THIS);
      special = isMethod ? ofBuiltInMethod(call, name, receiver) : ofBuiltIn(call, name);
    }
    return special != null ? special : callee.map(value -> resultOf(value, call, receiver));
  }

  private boolean isScripted(Type callee) {
    return callee.values().stream()
        .anyMatch(
            v -> v instanceof Value.Created c && !in.catalog.documentOf(c.node()).isBuiltIn());
  }

  private @Nullable Type ofLoader(Node call, String name) {
    if (Paths.isInheritance(call)) {
      return in.typeOf(Objects.requireNonNull(call.child(Kind.TABLE)));
    }
    Document script =
        name.equals("new") || in.project.isLoader(name) ? in.scripts.loadedBy(call) : null;
    if (script == null) {
      return null;
    }
    Node file = script.tree().root();
    return switch (name) {
      case "new" -> in.scripts.objectNamedBy(call);
      case "loadfile" -> Type.of(new Value.FunctionAt(file));
      default -> returnedBy(file, null, Type.UNKNOWN);
    };
  }

  /** The built-in functions whose result is more than a doc comment can say. */
  private @Nullable Type ofBuiltIn(Node call, String name) {
    return switch (name) {
      case "getroottable", "getconsttable" -> Type.ROOT;
      case "array" -> Type.of(new Value.ArrayAt(call));
      case "weakref" -> in.environments.thisAt(call).orOther();
      default -> null;
    };
  }

  private @Nullable Type ofBuiltInMethod(Node call, String name, Type receiver) {
    return switch (name) {
      case "bindenv", "setdelegate", "ref" -> receiver;
      // A weak reference that is stored in a slot reads as its object.
      case "weakref" -> receiver.or(Type.of(Value.Plain.WEAKREF));
      case "call", "pcall", "acall", "pacall" -> receiver.map(v -> resultOf(v, null, Type.UNKNOWN));
      case "instance" -> receiver.map(v -> resultOf(v, null, Type.UNKNOWN));
      case "getclass" -> receiver.map(v -> Type.of(Members.holderOfMembers(v)).orOther());
      case "getbase", "getdelegate" -> in.ancestry.parentsOf(receiver);
      case "map" -> ofMap(call);
      case "tostring", "tolower", "toupper" -> receiver.isUnknown() ? Type.STRING.orOther() : null;
      case "len", "tointeger" -> receiver.isUnknown() ? Type.INTEGER.orOther() : null;
      case "tofloat" -> receiver.isUnknown() ? Type.FLOAT.orOther() : null;
      default -> null;
    };
  }

  private @Nullable Type ofMap(Node call) {
    Node function = Paths.argument(call, 0);
    if (function == null || !in.speculates) {
      return null;
    }
    Type element = in.typeOf(function).map(value -> resultOf(value, null, Type.UNKNOWN));
    return Type.of(new Value.ArrayOf(element)).orOther();
  }

  private Type resultOf(Value callee, @Nullable Node call, Type receiver) {
    if (callee instanceof Value.ClassAt type) {
      return Type.of(new Value.InstanceOf(type));
    }
    if (callee instanceof Value.FunctionAt function) {
      return returnedBy(function.node(), call, receiver);
    }
    return call == null ? Type.UNKNOWN : ofMetamethod(callee, "_call", call);
  }

  Type ofMetamethod(Value value, String name, Node from) {
    return in.members
        .typeOfAll(in.members.find(value, name, from))
        .orOther()
        .map(
            method ->
                method instanceof Value.FunctionAt function
                    ? returnedBy(function.node(), null, Type.of(value))
                    : Type.UNKNOWN);
  }

  /** What a function or file returns; to one call, if that is given. */
  Type returnedBy(Node function, @Nullable Node call, Type receiver) {
    Type documented =
        function.is(Kind.FILE) ? null : in.docTypes.tagged(function, "returns", receiver);
    if (documented != null) {
      return documented;
    }
    Exits found = exitsOf(function);
    if (found.isGenerator()) {
      return Type.of(new Value.GeneratorAt(function));
    }
    Type type = Type.NOTHING;
    for (Node value : found.returned()) {
      type = type.or(returned(value, function, call, receiver));
    }
    boolean isPartial = found.returned().isEmpty() || found.returned().size() >= MOST_RETURNS;
    return isPartial ? type.orOther() : type;
  }

  /** A function that returns {@code this} or a parameter returns what this very call gave it. */
  private Type returned(Node value, Node function, @Nullable Node call, Type receiver) {
    if (value.is(Kind.THIS) && !receiver.isUnknown()) {
      return receiver.map(
          v -> v instanceof Value.ClassAt ? in.typeOf(value).or(Type.of(v)) : Type.of(v));
    }
    Variable variable = call != null && value.is(Kind.NAME) ? in.variable(value) : null;
    if (call != null
        && variable != null
        && !variable.isAssigned()
        && variable.function().node().equals(function)) {
      int index = variable.function().parameters().indexOf(variable);
      Node argument = index < 0 ? null : Paths.argument(call, index);
      if (argument != null) {
        return in.typeOf(argument).orOther();
      }
    }
    return in.typeOf(value);
  }

  boolean returnsNothing(Node function) {
    return exitsOf(function).returned().isEmpty() && !exitsOf(function).isGenerator();
  }

  Type yieldedBy(Node generator) {
    Type type = Type.NOTHING;
    for (Node value : exitsOf(generator).yielded()) {
      type = type.or(in.typeOf(value));
    }
    return type;
  }

  private Exits exitsOf(Node function) {
    return exits.computeIfAbsent(
        function,
        unused -> {
          Expr result = function.is(Kind.LAMBDA) ? new Function(function).result() : null;
          if (result != null) {
            return new Exits(List.of(result.node()), List.of(), false);
          }
          List<Node> statements = new ArrayList<>();
          collectExits(function, statements);
          return new Exits(
              valuesOf(statements, Kind.RETURN_STATEMENT),
              valuesOf(statements, Kind.YIELD_STATEMENT),
              statements.stream().anyMatch(statement -> statement.is(Kind.YIELD_STATEMENT)));
        });
  }

  private static List<Node> valuesOf(List<Node> statements, Kind kind) {
    return statements.stream()
        .filter(statement -> statement.is(kind))
        .map(statement -> new Stmt.Return(statement).value())
        .filter(Objects::nonNull)
        .map(Expr::node)
        .limit(MOST_RETURNS)
        .toList();
  }

  private static void collectExits(Node parent, List<Node> statements) {
    for (Node child = parent.firstChild(); child != null; child = child.nextSibling()) {
      Kind kind = child.kind();
      if (kind == Kind.RETURN_STATEMENT || kind == Kind.YIELD_STATEMENT) {
        statements.add(child);
      } else if (!kind.isExpression() && !kind.isFunction() && !kind.isClass()) {
        collectExits(child, statements);
      }
    }
  }
}
