package dev.scurry.lsp.types.slots;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.solver.Solver;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.NameTokens;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.List;

/** Members that stand in for one another: overrides, replacements, and the game's callbacks. */
public final class Overriding {
  /** With more slots of a name than this, some descendant is assumed to have one. */
  private static final int MOST_NAMESAKES = 24;

  private record Named(Value owner, String name) {}

  private final Inference in;
  private final Solver.Memo<Named, Type> inDescendants;

  public Overriding(Inference inference) {
    this.in = inference;
    this.inDescendants = inference.solver.types();
  }

  /** What the scripts' classes below a receiver's have in a slot; nothing if none has it. */
  Type inDescendants(Value receiver, String name) {
    if (receiver instanceof Value.ClassAt || !in.ancestry.mayHaveChildren(receiver)) {
      return Type.NOTHING;
    }
    if (in.slots.countNamed(name) > MOST_NAMESAKES) {
      return Type.UNKNOWN;
    }
    return inDescendants.get(
        new Named(receiver.holder(), name), () -> in.contents.ofAll(overrides(receiver, name)));
  }

  /** A declared class keeps to its base's declaration, so its overrides are left out. */
  private List<Declaration> overrides(Value receiver, String name) {
    Value.Created base = (Value.Created) receiver.holder();
    boolean isInherited = !in.members.inherited(base, name).isEmpty();
    List<Declaration> found = new ArrayList<>(0);
    for (Declaration slot : in.slots.named(name, base.node(), MOST_NAMESAKES)) {
      if (!(isInherited && slot.document().isDeclaration())
          && in.slots.ownerOf(slot.nameToken()).values().stream()
              .anyMatch(
                  owner ->
                      !in.ancestry.isOrExtends(base, owner)
                          && in.ancestry.isOrExtends(owner, base))) {
        found.add(slot);
      }
    }
    return found;
  }

  /** Whether a method may be the one that others of its name override. */
  public boolean isOverridden(Node function) {
    Node holder = Holders.holder(function);
    return holder != null
        && in.slots.ownerOf(holder).values().stream().anyMatch(in.ancestry::mayHaveChildren);
  }

  /** The functions in whose place one is called, and whose parameters it therefore has. */
  public List<Node> modelsOf(Node function) {
    Node holder = in.hooks.slotOf(function);
    if (holder == null
        || in.variable(holder) != null
        || NamePaths.text(holder).equals("constructor")) {
      return List.of();
    }
    String name = NamePaths.text(holder);
    if (in.slots.countNamed(name) == (NameTokens.declares(holder) ? 1 : 0)) {
      return List.of();
    }
    List<Declaration> models = new ArrayList<>();
    for (Value owner : in.slots.ownerOf(holder).values()) {
      models.addAll(replacedIn(owner, name, holder));
    }
    if (models.isEmpty()) {
      models.addAll(callbacksNamed(name, holder));
    }
    return models.stream()
        .map(Declaration::value)
        .filter(value -> value != null && value.kind().isFunction() && !value.equals(function))
        .toList();
  }

  private List<Declaration> replacedIn(Value owner, String name, Node holder) {
    if (!NameTokens.declares(holder)) {
      return in.members.find(owner, name, holder);
    }
    List<Declaration> declared =
        in.members.own(owner, name).stream()
            .filter(slot -> slot.document().isDeclaration())
            .toList();
    if (!declared.isEmpty()) {
      return declared;
    }
    return in.ancestry.ancestorsOf(owner).values().stream()
        .map(ancestor -> in.members.own(ancestor, name))
        .filter(slots -> !slots.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Games look for callbacks in tables too. One that scripts call is more likely a namesake. */
  private List<Declaration> callbacksNamed(String name, Node holder) {
    if (!in.slots.ownerOf(holder).has(new Value.Root()) && in.catalog.has(Relation.CALLED, name)) {
      return List.of();
    }
    return in.globals.find(name, holder).stream()
        .filter(slot -> slot.document().isDeclaration() && slot.hasTag("callback"))
        .toList();
  }

  public boolean isCalledByHost(Node function) {
    return modelsOf(function).stream().allMatch(model -> in.documentOf(model).isDeclaration());
  }
}
