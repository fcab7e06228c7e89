package dev.scurry.lsp.types;

import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Paths;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Stmt;
import dev.scurry.syntax.binding.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The types of locals and parameters: the union of all that they are given, wherever that is. */
final class Locals {
  private static final int MOST_ASSIGNMENTS = 12;
  private static final int MOST_CALLS_EXAMINED = 24;
  private static final int MOST_CALLS_USED = 4;

  private final Inference in;
  private final Solver.Memo<Variable, Type> types;
  private final Solver.Memo<Node, List<Node>> callSites;

  Locals(Inference inference) {
    this.in = inference;
    this.types = inference.solver.typeMemo();
    this.callSites = inference.solver.listMemo();
  }

  Type typeOf(Variable variable) {
    return types.get(variable, () -> compute(variable));
  }

  private Type compute(Variable variable) {
    Node name = variable.declaration();
    Node parent = name.parent();
    if (parent == null || variable.origin() == Variable.Origin.VARARGS) {
      return Type.of(Value.Plain.ARRAY);
    }
    if (variable.origin() == Variable.Origin.PARAMETER && !in.speculates) {
      return Type.UNKNOWN;
    }
    Type documented =
        variable.origin() == Variable.Origin.PARAMETER
            ? in.docTypes.parameter(variable.function().node(), variable.name())
            : null;
    if (documented == null) {
      documented = in.docTypes.tagged(in.declaration(name).node(), "type", Type.UNKNOWN);
    }
    return documented != null ? documented : initial(variable, parent).or(assigned(variable));
  }

  private Type initial(Variable variable, Node parent) {
    Node name = variable.declaration();
    Node value = in.declaration(name).value();
    Type given = value == null ? Type.NOTHING : in.typeOf(value);
    Variable source = variable.source();
    return switch (variable.origin()) {
      case LOCAL, LOCAL_FUNCTION -> value == null ? Type.NULL : given;
      case PARAMETER -> given.or(passed(variable)).orOther();
      case ITERATION -> {
        Stmt.Foreach loop = new Stmt.Foreach(parent);
        Type container = in.typeOf(loop.container().node());
        yield name.equals(loop.key())
            ? Elements.keysOf(container)
            : in.elements.valuesOf(container);
      }
      case FREE ->
          source != null
              ? typeOf(Objects.requireNonNullElse(in.variable(source.declaration()), source))
              : in.slots.typeOf(name, in.slots.ownerOf(name));
      default -> Type.UNKNOWN;
    };
  }

  private Type assigned(Variable variable) {
    Type type = Type.NOTHING;
    int count = 0;
    for (Node use : variable.isAssigned() ? variable.uses() : List.<Node>of()) {
      Expr.Assignment assignment = Paths.assignmentTo(use);
      if (assignment == null) {
        continue;
      }
      if (++count > MOST_ASSIGNMENTS) {
        return type.orOther();
      }
      Type value = in.typeOf(assignment.value().node());
      if (assignment.operator() == Kind.ASSIGN) {
        type = type.or(value);
      } else if (value.has(Value.Plain.STRING) || value.has(Value.Plain.FLOAT)) {
        type = type.or(value.has(Value.Plain.STRING) ? Type.STRING : Type.FLOAT);
      }
    }
    return type;
  }

  /** What callers pass for a parameter. */
  private Type passed(Variable parameter) {
    Node function = parameter.function().node();
    int index = parameter.function().parameters().indexOf(parameter);
    Node call = Paths.carrier(function).parent();
    if (call != null && call.is(Kind.CALL)) {
      return passedToCallback(call, index);
    }
    Type type = Type.NOTHING;
    for (Node site : callSites.get(function, () -> findCalls(function))) {
      Node argument = Paths.argument(site, index);
      type = argument == null ? type : type.or(in.typeOf(argument));
    }
    return type;
  }

  private Type passedToCallback(Node call, int index) {
    String callee = Paths.calleeName(call);
    Node receiver = Paths.callReceiver(call);
    boolean getsElement =
        switch (callee) {
          case "map", "apply" -> index == 0;
          case "filter" -> index == 1;
          case "sort", "reduce" -> index <= 1;
          default -> false;
        };
    if (receiver != null && getsElement) {
      return in.elements.valuesOf(in.typeOf(receiver));
    }
    // Battle Brothers mods patch a class with hook("path", function(q) {...}).
    return index == 0 && callee.contains("hook") ? in.scripts.objectNamedBy(call) : Type.NOTHING;
  }

  private List<Node> findCalls(Node function) {
    Node holder = Paths.holder(function);
    if (holder == null) {
      return List.of();
    }
    List<Node> calls = new ArrayList<>();
    Declaration declaration = in.declaration(holder);
    if (declaration.kind() == DeclarationKind.CONSTRUCTOR) {
      addCalls(function, declaration.containerName(), calls);
    }
    addCalls(function, declaration.name(), calls);
    return calls;
  }

  private void addCalls(Node function, String name, List<Node> calls) {
    Document home = in.catalog.documentOf(function);
    // With one declaration of the name, a call on an unknown receiver is likely to be of it.
    boolean unique = in.slots.countNamed(name) == 1;
    for (Occurrence site : in.catalog.findFrom(home, Relation.CALLED, name, MOST_CALLS_EXAMINED)) {
      Node callee = Paths.expressionOf(in.catalog.token(site));
      Node call = Paths.nextLink(callee);
      if (call == null || calls.size() == MOST_CALLS_USED) {
        continue;
      }
      boolean isMethodCall = callee.is(Kind.MEMBER_ACCESS);
      if ((unique && isMethodCall && name.length() > "append".length())
          || in.calls.targets(in.typeOf(callee), callee).contains(function)) {
        calls.add(call);
      }
    }
  }
}
