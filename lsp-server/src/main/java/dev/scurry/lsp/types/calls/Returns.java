package dev.scurry.lsp.types.calls;

import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.declared.TypeContext;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Function;
import dev.scurry.syntax.ast.Stmt;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a function or a file returns and yields. */
public final class Returns {
  private static final int MOST_RETURNS = 24;

  /** The values of a function's {@code return} and {@code yield} statements. */
  private record Exits(List<Node> returned, List<Node> yielded, boolean isGenerator) {}

  private final Inference in;
  private final Map<Node, Exits> exits = new HashMap<>();

  public Returns(Inference inference) {
    this.in = inference;
  }

  public Type of(TypeContext site) {
    Node function = site.declaration();
    Type documented = function.is(Kind.FILE) ? null : in.docTypes.tagged(site, "returns");
    if (in.documentOf(function).isDeclaration()) {
      return documented == null ? Type.UNKNOWN : documented;
    }
    return in.docTypes.orInferred(documented, () -> inferred(site));
  }

  private Type inferred(TypeContext site) {
    Node function = site.declaration();
    Exits found = exitsOf(function);
    List<Node> values = found.returned();
    if (found.isGenerator()) {
      return Type.of(new Value.GeneratorAt(function));
    }
    if (values.isEmpty()) {
      return returnsNothing(function) ? Type.NULL : Type.UNKNOWN;
    }
    Type type =
        Type.union(
            values.subList(0, Math.min(values.size(), MOST_RETURNS)), v -> returned(v, site));
    // `return null` alone is how a method that is meant to be replaced looks.
    return type.partialIf(
        values.size() > MOST_RETURNS || type.isSurelyNull() || function.hasErrors());
  }

  /** A function that returns {@code this} or a parameter returns what this very call gave it. */
  private Type returned(Node value, TypeContext site) {
    if (value.is(Kind.THIS) && !site.receiver().isUnknown()) {
      return site.receiver()
          .map(v -> v instanceof Value.ClassAt ? in.typeOf(value).or(Type.of(v)) : Type.of(v));
    }
    Node call = site.call();
    LocalVariable variable = call != null && value.is(Kind.NAME) ? in.variable(value) : null;
    if (call != null
        && variable != null
        && !variable.isAssigned()
        && variable.function().node().equals(site.declaration())) {
      int index = variable.function().parameters().indexOf(variable);
      Node argument = index < 0 ? null : CallSites.argument(call, index);
      if (argument != null) {
        return in.typeOf(argument).partial();
      }
    }
    return in.typeOf(value);
  }

  /** One that is empty or only throws is taken to stand for something else. */
  public boolean returnsNothing(Node function) {
    Exits found = exitsOf(function);
    if (!found.returned().isEmpty()
        || found.isGenerator()
        || function.hasErrors()
        || function.is(Kind.FILE)) {
      return false;
    }
    Stmt body = new Function(function).body();
    List<Stmt> statements =
        body instanceof Stmt.Block block
            ? block.statements()
            : body == null ? List.of() : List.of(body);
    return !in.documentOf(function).isDeclaration()
        && !statements.isEmpty()
        && !(statements.get(statements.size() - 1) instanceof Stmt.Throw);
  }

  public Type yieldedBy(Node generator) {
    return Type.union(exitsOf(generator).yielded(), in::typeOf);
  }

  private Exits exitsOf(Node function) {
    return exits.computeIfAbsent(function, Returns::findExits);
  }

  private static Exits findExits(Node function) {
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
  }

  private static List<Node> valuesOf(List<Node> statements, Kind kind) {
    List<Node> values = new ArrayList<>();
    for (Node statement : statements) {
      Expr value = statement.is(kind) ? new Stmt.Return(statement).value() : null;
      if (value != null) {
        values.add(value.node());
      }
    }
    return values;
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
