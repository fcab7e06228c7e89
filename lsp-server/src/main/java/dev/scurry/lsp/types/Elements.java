package dev.scurry.lsp.types;

import dev.scurry.lsp.types.summary.Paths;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Member;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What indexing a value, or iterating over it, gives. */
final class Elements {
  private static final int MOST_EXAMINED = 8;

  private final Inference in;
  private final Solver.Memo<Value, Type> types;

  Elements(Inference inference) {
    this.in = inference;
    this.types = inference.solver.typeMemo();
  }

  static Type keysOf(Type container) {
    return container.map(
        value ->
            switch (Members.plainOf(value)) {
              case ARRAY, STRING, GENERATOR -> Type.INTEGER;
              case TABLE, CLASS -> Type.STRING.orOther();
              default -> Type.UNKNOWN;
            });
  }

  Type valuesOf(Type container) {
    return container.map(this::valuesOf);
  }

  private Type valuesOf(Value container) {
    if (container instanceof Value.ArrayOf array) {
      return array.element();
    }
    if (container == Value.Plain.STRING) {
      return Type.INTEGER;
    }
    if (!in.speculates) {
      return Type.UNKNOWN;
    }
    return types.get(container, () -> initial(container).or(added(container)).orOther());
  }

  private Type initial(Value container) {
    if (container instanceof Value.GeneratorAt generator) {
      return in.calls.yieldedBy(generator.node());
    }
    if (container instanceof Value.InstanceOf instance) {
      return in.calls.ofMetamethod(instance, "_get", instance.type().node());
    }
    if (container instanceof Value.EnumAt) {
      return in.members.typeOfAll(List.copyOf(in.members.allOwn(container)));
    }
    if (!(container instanceof Value.ArrayAt || container instanceof Value.TableAt)) {
      return Type.NOTHING;
    }
    Node literal = ((Value.Created) container).node();
    if (literal.is(Kind.CALL)) {
      return typeOf(Paths.argument(literal, 1));
    }
    Type type = Type.NOTHING;
    int count = 0;
    for (Node child = literal.firstChild();
        child != null && count < MOST_EXAMINED;
        child = child.nextSibling()) {
      boolean isSlot = child.is(Kind.SLOT) || child.is(Kind.COMPUTED_SLOT);
      if (isSlot || child.kind().isExpression()) {
        type = type.or(in.typeOf(isSlot ? new Member.Slot(child).value().node() : child));
        count++;
      }
    }
    return type;
  }

  private Type added(Value container) {
    Type type = Type.NOTHING;
    for (String mark : List.of(Relation.ELEMENT, Relation.COMPUTED)) {
      List<Node> receivers = in.mutations.receivers(container, mark);
      for (Node receiver : receivers.subList(0, Math.min(receivers.size(), MOST_EXAMINED))) {
        type = type.or(writtenTo(receiver));
      }
    }
    return type;
  }

  private Type writtenTo(Node receiver) {
    Node call = Paths.methodCallOn(receiver);
    if (call == null) {
      Node index = Paths.nextLink(receiver);
      Expr.Assignment assignment = index == null ? null : Paths.assignmentTo(index);
      return typeOf(assignment == null ? null : assignment.value().node());
    }
    return switch (Paths.calleeName(call)) {
      case "append", "push" -> typeOf(Paths.argument(call, 0));
      case "extend" -> valuesOf(typeOf(Paths.argument(call, 0)));
      default -> typeOf(Paths.argument(call, 1));
    };
  }

  private Type typeOf(@Nullable Node expression) {
    return expression == null ? Type.NOTHING : in.typeOf(expression);
  }
}
