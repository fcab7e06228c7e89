package dev.scurry.lsp.types.values;

import dev.scurry.lsp.types.RuntimeType;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.flow.Condition;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Node;
import java.util.function.Predicate;

/** What is left of a type on one edge of a test. */
final class Narrowing {
  private final Inference in;

  Narrowing(Inference inference) {
    this.in = inference;
  }

  Type apply(Type type, Condition condition, boolean answer) {
    Node operand = condition.operand();
    return switch (condition.question()) {
      case IS_TRUE -> answer ? ifTrue(type) : ifFalse(type);
      case IS_NULL -> answer ? ifNull(type) : type.withoutNull();
      case HAS_TYPE_NAME -> byTypeName(type, operand, answer);
      case IS_INSTANCE -> byClass(type, in.typeOf(operand), operand, answer);
    };
  }

  static Type ifTrue(Type type) {
    return type.withoutNull();
  }

  static Type ifFalse(Type type) {
    Type kept =
        type.keep(
            v ->
                v instanceof RuntimeType plain && (plain.isNumeric() || plain == RuntimeType.NULL));
    return kept.partialIf(type.isPartial());
  }

  private static Type ifNull(Type type) {
    return type.equals(Type.NOTHING) ? type : Type.NULL;
  }

  private Type byTypeName(Type type, Node string, boolean answer) {
    String name = NamePaths.text(string);
    RuntimeType named = RuntimeType.spelled(name);
    if (named == null) {
      // Only a `_typeof` gives another name, and that is usually the name of its class.
      return answer ? byClass(type, in.globals.typeOf(name, string), string, true).partial() : type;
    }
    if (!answer) {
      return type.keep(value -> value.runtimeType() != named || hasOwnTypeName(value));
    }
    Type kept =
        Type.union(type.values(), v -> v.runtimeType() == named ? Type.of(v) : Type.NOTHING);
    return type.isPartial() || kept.values().isEmpty() ? kept.or(Type.of(named)) : kept;
  }

  private boolean hasOwnTypeName(Value value) {
    return value == RuntimeType.INSTANCE || !in.members.inherited(value, "_typeof").isEmpty();
  }

  private Type byClass(Type type, Type classes, Node test, boolean answer) {
    Predicate<Value> isInstance =
        value ->
            value instanceof Value.InstanceOf
                && classes.values().stream().anyMatch(c -> in.ancestry.isOrExtends(value, c));
    if (!answer) {
      return classes.isComplete() ? type.keep(isInstance.negate()) : type;
    }
    Type proven = classes.map(value -> instanceOf(value, test));
    if (proven.isUnknown()) {
      return type.keep(value -> value.runtimeType() == RuntimeType.INSTANCE).partial();
    }
    Type kept = Type.union(type.values(), v -> isInstance.test(v) ? Type.of(v) : Type.NOTHING);
    boolean mayBeOthers =
        type.isPartial()
            || kept.values().isEmpty()
            || type.values().stream().anyMatch(value -> mayBeASubclass(value, classes));
    return mayBeOthers ? proven.or(kept) : kept;
  }

  private boolean mayBeASubclass(Value value, Type classes) {
    return value == RuntimeType.INSTANCE
        || classes.values().stream().anyMatch(type -> in.ancestry.isOrExtends(type, value));
  }

  /** A class in another script may be only a test's stand-in for one of the host's. */
  private Type instanceOf(Value value, Node test) {
    if (!(value instanceof Value.ClassAt type)) {
      return Type.UNKNOWN;
    }
    Document home = in.documentOf(type.node());
    return Type.of(type.receiver()).partialIf(home != in.documentOf(test) && !home.isDeclaration());
  }
}
