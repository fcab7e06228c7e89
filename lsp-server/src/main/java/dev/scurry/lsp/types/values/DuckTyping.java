package dev.scurry.lsp.types.values;

import dev.scurry.lsp.types.RuntimeType;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.solver.Solver;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Types a variable or field that is given nothing known by what is done with it: the one class or
 * table that has the members used on it, or the declared parameters that it is passed to. The
 * result is partial.
 */
public final class DuckTyping {
  private static final int MOST_USES = 60;

  /** A field is known by its name, within the class, table or file that a node is. */
  private record Field(Node scope, String name) {}

  private final Inference in;
  private final Solver.Memo<Node, Type> variables;
  private final Solver.Memo<Field, Type> fields;

  public DuckTyping(Inference inference) {
    this.in = inference;
    this.variables = inference.solver.searches();
    this.fields = inference.solver.searches();
  }

  Type refine(Type type, LocalVariable variable) {
    if (!saysLittle(type)) {
      return type;
    }
    Node name = variable.declaration();
    List<Node> uses = variable.uses().subList(0, Math.min(variable.uses().size(), MOST_USES));
    return variables.get(name, () -> fromUses(uses, name)).or(type);
  }

  /** Takes the type of a slot at an expression. What is in the host's namespaces is left alone. */
  Type refine(Type type, Node slot) {
    Node next = NamePaths.nextLink(slot);
    if (!saysLittle(type)
        || next == null
        || !next.is(Kind.MEMBER_ACCESS)
        || (type.isTheHosts() && !slot.kind().isLink())) {
      return type;
    }
    Node body = slot.ancestor(Kind.CLASS_BODY);
    Field field = new Field(body != null ? body : slot.tree().root(), NamePaths.name(slot));
    return fields.get(field, () -> fromUses(usesOf(field, slot), slot)).or(type);
  }

  private boolean saysLittle(Type type) {
    if (!in.speculates || !type.isPartial()) {
      return false;
    }
    for (Value value : type.values()) {
      if (value.runtimeType() != null
          && value != RuntimeType.NULL
          && value != RuntimeType.TABLE
          && value != RuntimeType.INSTANCE) {
        return false;
      }
    }
    return true;
  }

  private List<Node> usesOf(Field field, Node asked) {
    List<Node> uses = new ArrayList<>(List.of(asked));
    Occurrence.within(
            field.scope(), in.catalog.find(in.documentOf(asked), Relation.USED, field.name()))
        .stream()
        .limit(MOST_USES)
        .forEach(use -> uses.add(Objects.requireNonNull(NamePaths.receiverOf(use.token()))));
    return uses;
  }

  private Type fromUses(List<Node> uses, Node at) {
    Type shaped = new Shapes(in, uses, at).fitting();
    return (shaped.isUnknown() ? expected(uses) : shaped).partial();
  }

  private Type expected(List<Node> uses) {
    for (Node use : uses) {
      Node call = NamePaths.whole(use).parent();
      if (call != null && call.is(Kind.CALL) && call.hasParent(Kind.CHAIN)) {
        Type expected = in.calls.expectedAt(call, CallSites.argumentIndex(use)).withoutNull();
        if (expected.isComplete()) {
          return expected;
        }
      }
    }
    return Type.NOTHING;
  }
}
