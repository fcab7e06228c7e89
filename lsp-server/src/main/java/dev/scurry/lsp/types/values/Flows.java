package dev.scurry.lsp.types.values;

import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.flow.FlowPath;
import dev.scurry.lsp.types.flow.FlowVersion;
import dev.scurry.lsp.types.flow.Graph;
import dev.scurry.lsp.types.flow.History;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.solver.Solver;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The type of a local or slot at one place, from the definitions and tests that lead there. */
public final class Flows {
  /** A place in a function. A path that starts at a variable has that variable's declaration. */
  private record Subject(Node function, String path, @Nullable Node variable) {}

  /**
   * What flow can't tell of a place.
   *
   * @param initial its type where the function starts
   * @param replacements what other code may put there
   */
  record Surroundings(Supplier<Type> initial, UnaryOperator<Type> replacements) {}

  /** Two uses of one slot may see it through receivers of different types. */
  private record Question(FlowVersion version, Type declared) {}

  private final Inference in;
  private final Narrowing narrowing;
  private final Map<Node, Graph> graphs = new HashMap<>();
  private final Map<Subject, History> histories = new HashMap<>();
  private final Solver.Memo<Question, Type> types;

  public Flows(Inference inference) {
    this.in = inference;
    this.narrowing = new Narrowing(inference);
    this.types = inference.solver.types();
  }

  /** Sharpens the type that a slot has anywhere to the one that it has at an expression. */
  Type ofSlot(Node expression, Type declared) {
    boolean isFixed =
        declared.values().size() == 1
            && (declared.values().get(0) instanceof Value.Created only
                && (only instanceof Value.FunctionAt || !declared.isPartial()));
    FlowPath place = isFixed || expression.is(Kind.IDENTIFIER) ? null : FlowPath.of(expression);
    if (place == null || isOverwritten(expression) || in.documentOf(expression).isDeclaration()) {
      return declared;
    }
    if (!graphAround(expression).mentions(place)) {
      return declared;
    }
    FlowVersion version = versionAt(expression, place, true);
    Surroundings surroundings = new Surroundings(() -> declared, type -> exposed(type, declared));
    Type type = typeOf(version, declared, surroundings);
    // That the last assignment gave something unknown doesn't outweigh all that is known of a slot.
    return type.isUnknown() && type.isPartial() ? type.or(declared.withoutNull()) : type;
  }

  /** A call seldom changes what was just tested or assigned, but nothing may rely on that. */
  private static Type exposed(Type narrowed, Type declared) {
    if (narrowed.isUnknown()) {
      return narrowed.or(declared);
    }
    return narrowed.partialIf(!narrowed.or(declared.withoutNull()).equals(narrowed));
  }

  static boolean isOverwritten(Node expression) {
    Expr.Assignment assignment = NamePaths.assignmentTo(expression);
    return assignment != null
        && (assignment.operator() == Kind.ASSIGN || assignment.operator() == Kind.NEW_SLOT);
  }

  FlowVersion versionAt(Node expression, FlowPath place, boolean isShared) {
    Node variable = variableOf(place.root());
    return histories
        .computeIfAbsent(
            new Subject(NamePaths.enclosingFunction(expression), place.path(), variable),
            unused ->
                new History(
                    graphAround(expression),
                    place,
                    root -> Objects.equals(variableOf(root), variable),
                    isShared))
        .at(expression.start());
  }

  private @Nullable Node variableOf(Node root) {
    LocalVariable variable = in.variable(root);
    return variable == null ? null : variable.declaration();
  }

  private Graph graphAround(Node node) {
    return graphs.computeIfAbsent(NamePaths.enclosingFunction(node), Graph::of);
  }

  Type typeOf(FlowVersion version, Type declared, Surroundings around) {
    if (version instanceof FlowVersion.Blank) {
      return around.initial().get();
    }
    if (version instanceof FlowVersion.Defined defined) {
      return in.locals.givenBy(defined.definition);
    }
    return types.get(new Question(version, declared), () -> compute(version, declared, around));
  }

  private Type compute(FlowVersion version, Type declared, Surroundings around) {
    if (version instanceof FlowVersion.Tested test) {
      return narrowing.apply(typeOf(test.before, declared, around), test.condition, test.answer);
    }
    if (version instanceof FlowVersion.Exposed exposed) {
      return around.replacements().apply(typeOf(exposed.before, declared, around));
    }
    return Type.union(
        ((FlowVersion.Merged) version).sources(), each -> typeOf(each, declared, around));
  }
}
