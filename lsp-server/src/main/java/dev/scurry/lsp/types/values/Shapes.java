package dev.scurry.lsp.types.values;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.RuntimeType;
import dev.scurry.lsp.types.Signature;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Link;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Finds the classes and tables that the members used on one receiver single out. */
final class Shapes {
  /** A member that more literals have than this says little, but for those in the same file. */
  private static final int MOST_OWNERS = 24;

  private static final int MOST_ALTERNATIVES = 3;

  private static final List<Value> BUILT_IN =
      List.of(RuntimeType.ARRAY, RuntimeType.STRING, RuntimeType.TABLE);

  private final Inference in;
  private final Node at;

  /** An access of each member that is used, by its name. */
  private final Map<String, Node> accesses = new LinkedHashMap<>();

  /** Whether a dot has no name after it yet. */
  private final boolean isBeingTyped;

  Shapes(Inference inference, List<Node> uses, Node at) {
    this.in = inference;
    this.at = at;
    for (Node use : uses) {
      Node link = NamePaths.nextLink(use);
      if (link != null && link.is(Kind.MEMBER_ACCESS)) {
        accesses.putIfAbsent(NamePaths.name(link), link);
      }
    }
    this.isBeingTyped = accesses.remove("") != null;
  }

  Type fitting() {
    List<String> clues =
        accesses.keySet().stream()
            .filter(name -> commonness(name) > 0)
            .sorted(Comparator.comparingInt(this::commonness))
            .toList();
    // Names that nothing declares point to something of the host's.
    if (clues.size() < (isBeingTyped ? 1 : 2)
        || accesses.size() - clues.size() > clues.size() / 2) {
      return Type.NOTHING;
    }
    Set<Value> owners = new LinkedHashSet<>();
    clues.stream().limit(MOST_ALTERNATIVES).forEach(clue -> owners.addAll(declarersOf(clue)));
    owners.removeIf(owner -> !hasMost(owner, clues));
    List<Value> general = owners.stream().filter(owner -> !extendsAny(owner, owners)).toList();
    // One member in common with a script's class is a mere namesake; a game's names say more. And
    // scripts that wrap a class of the game's repeat its names.
    if (clues.size() == 1 || general.size() > MOST_ALTERNATIVES) {
      boolean mayBeBuiltIn = general.stream().anyMatch(BUILT_IN::contains);
      general = general.stream().filter(owner -> !mayBeBuiltIn && isTheGames(owner)).toList();
    }
    return general.size() > MOST_ALTERNATIVES ? Type.NOTHING : Type.union(general, Type::of);
  }

  private int commonness(String name) {
    return in.members.isBuiltInMethod(name, at) ? Integer.MAX_VALUE : in.slots.countNamed(name);
  }

  private boolean isTheGames(Value value) {
    return value instanceof Value.InstanceOf instance
        && in.documentOf(instance.type().node()).isDeclaration();
  }

  /** One in five may be missing, as scripts test for a subclass before they use its members. */
  private boolean hasMost(Value owner, List<String> names) {
    int spare = names.size() / 5;
    for (String name : names) {
      Node access = Objects.requireNonNull(accesses.get(name));
      if (in.members.find(owner, name, at).stream().noneMatch(slot -> suits(slot, access))
          && spare-- == 0) {
        return false;
      }
    }
    return true;
  }

  /** What is called must be a function that takes those arguments, or a slot that may hold one. */
  private static boolean suits(Declaration slot, Node access) {
    Node call = NamePaths.nextLink(access);
    Node value = slot.value();
    if (call == null || !call.is(Kind.CALL) || value == null) {
      return true;
    }
    if (value.kind().isFunction()) {
      Signature signature = Signature.of(slot.document(), value);
      return call.hasErrors()
          || signature.isVariadic()
          || new Link.Call(call).arguments().size() <= signature.parameters().size();
    }
    return switch (value.kind()) {
      case INTEGER, FLOAT, STRING, TRUE, FALSE, ARRAY -> false;
      default -> true;
    };
  }

  private boolean extendsAny(Value value, Set<Value> others) {
    return others.stream()
        .anyMatch(other -> !other.equals(value) && in.ancestry.isOrExtends(value, other));
  }

  private List<Value> declarersOf(String name) {
    List<Value> owners =
        new ArrayList<>(in.members.isBuiltInMethod(name, at) ? BUILT_IN : List.of());
    Document home = in.documentOf(at);
    boolean isCommon = in.slots.countNamed(name) > MOST_OWNERS;
    for (Declaration slot : in.slots.named(name, at, MOST_OWNERS)) {
      if (!isCommon || slot.document() == home) {
        in.slots.ownerOf(slot.nameToken()).values().stream()
            .filter(owner -> owner.holder() instanceof Value.Created)
            .forEach(owner -> owners.add(in.parts.of(owner.holder()).get(0).receiver()));
      }
    }
    return owners;
  }
}
