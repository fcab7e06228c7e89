package dev.scurry.lsp.types.values;

import dev.scurry.lsp.types.RuntimeType;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.flow.Condition;
import dev.scurry.lsp.types.flow.FlowPath;
import dev.scurry.lsp.types.flow.FlowVersion;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.solver.Solver;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Stmt;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The types of locals and parameters. */
public final class Locals {
  private static final int MOST_ASSIGNMENTS = 40;

  /**
   * What is done with a variable.
   *
   * @param isPlain whether nothing assigns or tests it, so that it has one type throughout
   */
  private record Uses(List<Node> assignments, boolean isPlain) {}

  private final Inference in;
  private final Map<LocalVariable, Uses> uses = new HashMap<>();
  private final Solver.Memo<Node, Type> initialTypes;

  public Locals(Inference inference) {
    this.in = inference;
    this.initialTypes = inference.solver.types();
  }

  /** The union of all that it is given, wherever that is. */
  public Type typeOf(LocalVariable variable) {
    Type documented = documented(variable);
    Type type = initial(variable);
    return in.duckTyping.refine(
        documented != null ? documented : type.or(assigned(usesOf(variable).assignments())),
        variable);
  }

  Type typeAt(Node use, LocalVariable variable) {
    Expr.Assignment assignment = NamePaths.assignmentTo(use);
    if (assignment != null && Flows.isOverwritten(use)) {
      return givenBy(assignment.node());
    }
    return in.duckTyping.refine(reaching(use, use, variable), variable);
  }

  /** {@code at} is the use, or a function around it that captures the variable. */
  private Type reaching(Node at, Node use, LocalVariable variable) {
    Uses all = usesOf(variable);
    if (all.isPlain()) {
      return initial(variable);
    }
    Node function = NamePaths.enclosingFunction(at);
    List<Node> elsewhere =
        variable.isCaptured()
            ? all.assignments().stream()
                .filter(write -> !NamePaths.enclosingFunction(write).equals(function))
                .toList()
            : List.of();
    FlowVersion version =
        in.flows.versionAt(at, new FlowPath(use, use.text()), !elsewhere.isEmpty());
    if (version == FlowVersion.Blank.UNREACHABLE) {
      return typeOf(variable).partial();
    }
    Supplier<Type> onEntry =
        () -> {
          if (function.equals(variable.function().node()) || function.is(Kind.FILE)) {
            return initial(variable).or(assigned(elsewhere));
          }
          return variable.isAssigned() ? typeOf(variable) : reaching(function, use, variable);
        };
    return in.flows.typeOf(
        version,
        Type.NOTHING,
        new Flows.Surroundings(onEntry, type -> type.or(assigned(elsewhere))));
  }

  /** What an assignment, or the declaration with that name token, gives. */
  Type givenBy(Node definition) {
    boolean isAssignment = definition.is(Kind.ASSIGNMENT);
    LocalVariable variable =
        in.variable(isAssignment ? new Expr.Assignment(definition).target().node() : definition);
    if (!isAssignment) {
      return variable == null ? Type.UNKNOWN : initial(variable);
    }
    Type given = in.typeOf(definition);
    Type documented = variable != null && given.isUnknown() ? documented(variable) : null;
    return documented == null ? given : documented.or(given);
  }

  private Type initial(LocalVariable variable) {
    if (variable.origin() == LocalVariable.Origin.VARARGS) {
      return Type.of(RuntimeType.ARRAY);
    }
    return initialTypes.get(variable.declaration(), () -> computeInitial(variable));
  }

  private Type computeInitial(LocalVariable variable) {
    Node name = variable.declaration();
    Type documented = documented(variable);
    if (documented != null) {
      return documented;
    }
    return switch (variable.origin()) {
      case LOCAL, LOCAL_FUNCTION -> {
        Node value = in.declaration(name).value();
        yield value == null ? Type.NULL : in.typeOf(value);
      }
      case PARAMETER ->
          in.parameters.typeOf(
              variable.function().node(), variable.function().parameters().indexOf(variable));
      case ITERATION -> {
        Stmt.Foreach loop = new Stmt.Foreach(Objects.requireNonNull(name.parent()));
        Node container = loop.container().node();
        yield name.equals(loop.key())
            ? ElementTypes.keysOf(in.typeOf(container))
            : in.elements.valuesAt(container);
      }
      case FREE -> copied(variable);
      default -> Type.UNKNOWN;
    };
  }

  /** Squirrel 2 copies a free variable when it makes the function. */
  private Type copied(LocalVariable free) {
    LocalVariable source = free.source();
    Node name = free.declaration();
    if (source == null) {
      return in.slots.typeOf(name, in.slots.ownerOf(name));
    }
    LocalVariable whole = Objects.requireNonNullElse(in.variable(source.declaration()), source);
    return whole.isAssigned() ? typeOf(whole) : initial(whole);
  }

  private @Nullable Type documented(LocalVariable variable) {
    return variable.origin() == LocalVariable.Origin.LOCAL
        ? in.docTypes.tagged(in.declaration(variable.declaration()).node(), "type")
        : null;
  }

  private Type assigned(List<Node> assignments) {
    int examined = Math.min(assignments.size(), MOST_ASSIGNMENTS);
    return Type.union(assignments.subList(0, examined), in::typeOf)
        .partialIf(examined < assignments.size());
  }

  private Uses usesOf(LocalVariable variable) {
    return uses.computeIfAbsent(variable, Locals::findUses);
  }

  private static Uses findUses(LocalVariable variable) {
    List<Node> assignments = new ArrayList<>(0);
    boolean isTested = false;
    for (Node use : variable.uses()) {
      Expr.Assignment assignment = NamePaths.assignmentTo(use);
      if (assignment != null) {
        assignments.add(assignment.node());
      }
      isTested = isTested || Condition.mayConcern(use);
    }
    return new Uses(assignments, assignments.isEmpty() && !isTested);
  }
}
