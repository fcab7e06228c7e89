package dev.scurry.lsp.types.values;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.RuntimeType;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.slots.Escapes;
import dev.scurry.lsp.types.slots.Mutations;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.solver.Solver;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Member;
import java.util.List;

/** What indexing a value, or iterating over it, gives. */
public final class ElementTypes {
  private static final int MOST_EXAMINED = 24;

  private final Inference in;
  private final Solver.Memo<Value, Type> types;

  public ElementTypes(Inference inference) {
    this.in = inference;
    this.types = inference.solver.searches();
  }

  public static Type keysOf(Type container) {
    return container.map(
        value -> {
          RuntimeType type = value.runtimeType();
          if (value instanceof Value.TableOf table) {
            return table.key();
          }
          if (type == RuntimeType.TABLE || type == RuntimeType.CLASS) {
            return Type.STRING.partial();
          }
          boolean counts =
              type == RuntimeType.ARRAY
                  || type == RuntimeType.STRING
                  || type == RuntimeType.GENERATOR;
          return counts ? Type.INTEGER : Type.UNKNOWN;
        });
  }

  /** The elements of what an expression gives. */
  Type valuesAt(Node container) {
    Type type = in.typeOf(container);
    boolean isUntraced =
        type.values().stream()
            .anyMatch(value -> value instanceof Value.ArrayOf || value instanceof Value.TableOf);
    return valuesOf(type).partialIf(in.proves && isUntraced && isWrittenTo(container));
  }

  /** No literal ties writes to the result of a declared function, so its name has to. */
  private boolean isWrittenTo(Node container) {
    return in
        .catalog
        .find(in.documentOf(container), Relation.MUTATED, NamePaths.key(container))
        .stream()
        .anyMatch(write -> Relation.isMark(write.detail()));
  }

  public Type valuesOf(Type container) {
    return container.map(this::valuesOf);
  }

  private Type valuesOf(Value container) {
    if (container instanceof Value.ArrayOf array) {
      return array.element();
    } else if (container instanceof Value.TableOf table) {
      return table.value();
    } else if (container instanceof Value.RecordOf record) {
      return Type.union(record.fields().values(), field -> field).partial();
    } else if (container == RuntimeType.STRING) {
      return Type.INTEGER;
    }
    boolean canBeComplete = container instanceof Value.ArrayAt;
    return canBeComplete || in.speculates
        ? types.get(container, () -> compute(container))
        : Type.UNKNOWN;
  }

  private Type compute(Value container) {
    boolean isSeen =
        in.proves
            && container instanceof Value.ArrayAt array
            && in.escapes.reachOf(array) == Escapes.Reach.CONTAINED;
    if (!isSeen && !in.speculates) {
      return Type.UNKNOWN;
    }
    Type type = initial(container).or(added(container));
    return type.partialIf(!isSeen || type.isUnknown());
  }

  private Type initial(Value container) {
    if (container instanceof Value.GeneratorAt generator) {
      return in.returns.yieldedBy(generator.node());
    } else if (container instanceof Value.InstanceOf instance) {
      return in.calls.ofMetamethod(instance, "_get", instance.type().node());
    } else if (container instanceof Value.ArrayAt array) {
      Node literal = array.node();
      return literal.is(Kind.CALL)
          ? in.typeOfOptional(CallSites.argument(literal, 1))
          : sample(new Expr.Array(literal).elements(), element -> in.typeOf(element.node()));
    }
    List<Declaration> fields =
        in.members.allOwn(container).stream()
            .filter(slot -> !slot.node().kind().isFunction())
            .limit(MOST_EXAMINED)
            .toList();
    Type named = Type.union(fields, in.contents::of);
    return container instanceof Value.TableAt table
        ? sample(table.node().children(Kind.COMPUTED_SLOT), this::valueOfSlot).or(named)
        : named;
  }

  private Type valueOfSlot(Node computedSlot) {
    return in.typeOf(new Member.ComputedSlot(computedSlot).value().node());
  }

  private Type added(Value container) {
    Type type = Type.NOTHING;
    for (String mark : List.of(Relation.ELEMENT, Relation.COMPUTED)) {
      Mutations.Writes writes = in.mutations.writes(container, mark);
      type = type.or(sample(writes.receivers(), this::writtenTo)).partialIf(!writes.isComplete());
    }
    return type;
  }

  private static <T> Type sample(List<T> all, java.util.function.Function<T, Type> typeOf) {
    return Type.union(all.subList(0, Math.min(all.size(), MOST_EXAMINED)), typeOf)
        .partialIf(all.size() > MOST_EXAMINED);
  }

  private Type writtenTo(Node receiver) {
    Node call = CallSites.methodCallOn(receiver);
    if (call == null) {
      Node index = NamePaths.nextLink(receiver);
      Expr.Assignment assignment = index == null ? null : NamePaths.assignmentTo(index);
      return assignment == null ? Type.UNKNOWN : in.typeOf(assignment.node());
    }
    return switch (CallSites.calleeName(call)) {
      case "append", "push" -> in.typeOfOptional(CallSites.argument(call, 0));
      case "extend" -> valuesOf(in.typeOfOptional(CallSites.argument(call, 0)));
      case "apply" -> in.calls.resultOfCalling(in.typeOfOptional(CallSites.argument(call, 0)));
      default -> in.typeOfOptional(CallSites.argument(call, 1));
    };
  }
}
