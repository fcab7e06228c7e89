package dev.scurry.lsp.types.values;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.RuntimeType;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.solver.Solver;
import dev.scurry.lsp.types.summary.Paths;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.binding.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Types a variable that is given nothing known by what is done with it: the declared parameters
 * that it is passed to, and the one class or table that has the members used on it. The result is
 * partial.
 */
final class DuckTyping {
  private static final int MOST_USES = 60;

  /** A member that more literals have than this says little, but for those in the same file. */
  private static final int MOST_OWNERS = 24;

  private static final int MOST_ALTERNATIVES = 3;

  private static final List<Value> BUILT_IN =
      List.of(RuntimeType.ARRAY, RuntimeType.STRING, RuntimeType.TABLE);

  private final Inference in;
  private final Solver.Memo<Node, Type> types;

  DuckTyping(Inference inference) {
    this.in = inference;
    this.types = inference.solver.searches();
  }

  static boolean saysLittle(Value value) {
    return value == RuntimeType.NULL
        || value == RuntimeType.TABLE
        || value == RuntimeType.INSTANCE
        || value instanceof Value.Undeclared;
  }

  Type typeOf(Variable variable) {
    return types.get(variable.declaration(), () -> compute(variable).partial());
  }

  private Type compute(Variable variable) {
    List<Node> uses = variable.uses().subList(0, Math.min(variable.uses().size(), MOST_USES));
    Set<String> used = new LinkedHashSet<>();
    for (Node use : uses) {
      Node link = Paths.nextLink(use);
      if (link != null && link.is(Kind.MEMBER_ACCESS)) {
        used.add(Paths.name(link));
      }
    }
    Type shaped = ownersOf(used, variable.declaration());
    return shaped.isUnknown() ? expected(uses) : shaped;
  }

  private Type expected(List<Node> uses) {
    for (Node use : uses) {
      Node call = Paths.whole(use).parent();
      if (call != null && call.is(Kind.CALL) && call.hasParent(Kind.CHAIN)) {
        Type expected = in.calls.expectedAt(call, Paths.argumentIndex(use)).withoutNull();
        if (expected.isComplete()) {
          return expected;
        }
      }
    }
    return Type.NOTHING;
  }

  private Type ownersOf(Set<String> used, Node at) {
    List<String> clues =
        used.stream()
            .filter(name -> in.slots.countNamed(name) > 0 || in.members.isBuiltInMethod(name, at))
            .sorted(
                Comparator.comparingInt(
                    name ->
                        in.members.isBuiltInMethod(name, at)
                            ? Integer.MAX_VALUE
                            : in.slots.countNamed(name)))
            .toList();
    // One clue is only a namesake, and names that nothing declares point to something of the
    // host's.
    if (clues.size() < 2 || used.size() - clues.size() > Math.max(1, clues.size() / 2)) {
      return Type.NOTHING;
    }
    Set<Value> fitting = new LinkedHashSet<>();
    for (String clue : clues.subList(0, Math.min(clues.size(), MOST_ALTERNATIVES))) {
      for (Value owner : declarersOf(clue, at)) {
        if (clues.stream().allMatch(name -> !in.members.find(owner, name, at).isEmpty())) {
          fitting.add(owner);
        }
      }
    }
    List<Value> general =
        fitting.stream()
            .filter(
                v ->
                    fitting.stream()
                        .noneMatch(o -> !o.equals(v) && in.ancestry.ancestorsOf(v).has(o.holder())))
            .toList();
    return general.size() > MOST_ALTERNATIVES ? Type.NOTHING : Type.union(general, Type::of);
  }

  private List<Value> declarersOf(String name, Node at) {
    if (in.members.isBuiltInMethod(name, at)) {
      return BUILT_IN;
    }
    Document home = in.documentOf(at);
    boolean isCommon = in.slots.countNamed(name) > MOST_OWNERS;
    List<Value> owners = new ArrayList<>();
    for (Declaration slot : in.slots.named(name, at, MOST_OWNERS)) {
      if (!isCommon || slot.document() == home) {
        in.slots.ownerOf(slot.nameToken()).values().stream()
            .filter(owner -> owner.holder() instanceof Value.Created)
            .forEach(owner -> owners.add(owner.receiver()));
      }
    }
    return owners;
  }
}
