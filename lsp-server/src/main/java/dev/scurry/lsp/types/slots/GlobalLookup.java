package dev.scurry.lsp.types.slots;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.DeclarationKind;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.declared.Expectations;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.solver.Solver;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.platform.doc.DocType;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The root table and the constants, which all files share. Of several declarations the nearest
 * wins.
 */
public final class GlobalLookup {
  private static final int MOST_TIED = 3;
  private static final int MOST_STRINGS = 8;
  private static final DocType GLOBAL_NAME = new DocType.StringOf(DocType.StringOf.GLOBAL);

  private record Lookup(String name, Document from) {}

  private final Inference in;
  private final Solver.Memo<String, List<Declaration>> declared;
  private final Solver.Memo<Lookup, List<Declaration>> ordered;
  private final Solver.Memo<Lookup, Type> types;
  private final Nearness nearness;

  public GlobalLookup(Inference inference) {
    this.in = inference;
    this.nearness = new Nearness(inference);
    this.declared = inference.solver.lists();
    this.ordered = inference.solver.lists();
    this.types = inference.solver.types();
  }

  /** Every declaration of a global, the nearest first. */
  public List<Declaration> find(String name, Node from) {
    Document home = in.documentOf(from);
    return ordered.get(new Lookup(name, home), () -> order(name, home));
  }

  /** Like the first of {@link #find}, but quick for a name that hundreds of files declare. */
  public Optional<Declaration> findOne(String name, Node from) {
    Document home = in.documentOf(from);
    if (in.catalog.count(Relation.GLOBAL, name) > MOST_TIED) {
      for (Occurrence slot : in.catalog.findFrom(home, Relation.GLOBAL, name, MOST_TIED)) {
        Declaration found = in.declaration(in.catalog.token(slot));
        if (NamePaths.enclosingFunction(found.nameToken()).is(Kind.FILE)
            && nearness.isVisible(found, home)) {
          return Optional.of(found);
        }
      }
    }
    return find(name, from).stream().findFirst();
  }

  private List<Declaration> order(String name, Document home) {
    Declaration builtIn = in.library.globals(home.dialect()).get(name);
    if (builtIn != null && home.isBuiltIn()) {
      return List.of(builtIn);
    }
    List<Declaration> all = new ArrayList<>(declared.get(name, () -> search(name)));
    all.removeIf(slot -> !nearness.isVisible(slot, home));
    boolean isRedeclared = all.stream().anyMatch(slot -> in.parts.layerOf(slot.document()) > 0);
    if (builtIn != null && !builtIn.isHidden() && !isRedeclared) {
      all.add(builtIn);
    }
    if (all.size() > 1) {
      Map<Declaration, Integer> distances = new HashMap<>();
      all.forEach(slot -> distances.put(slot, nearness.distance(home, slot)));
      all.sort(
          Comparator.<Declaration, Integer>comparing(distances::get)
              .thenComparing(in.parts.precedence()));
    }
    return all.isEmpty() ? in.copies.globalsNamed(name) : in.parts.unreplaced(all);
  }

  /** An undeclared global is the host's. */
  public Type typeOf(String name, Node from) {
    Document home = in.documentOf(from);
    return types.get(new Lookup(name, home), () -> typeOf(name, find(name, from), home));
  }

  private Type typeOf(String name, List<Declaration> all, Document home) {
    if (all.isEmpty()) {
      return Type.of(new Value.Host(name));
    }
    List<Declaration> winners = Nearness.winners(all);
    Type type = withoutLaterParts(in.contents.ofAll(winners));
    if (type.isUnknown()) {
      type =
          type.or(
              in.contents.ofAll(
                  all.stream().filter(slot -> slot.document().isDeclaration()).toList()));
    }
    if (in.speculates && nearness.distance(home, all.get(0)) > Nearness.PROVIDED) {
      type = type.or(in.contents.ofAll(asNear(all, home)));
    }
    boolean isContested =
        nearness.distance(home, all.get(0)) > Nearness.LOADED_FILE
            && all.stream()
                .anyMatch(slot -> !winners.contains(slot) && !slot.document().isDeclaration());
    return type.partialIf(
        isContested
            || isRequired(all.get(0), home)
            || in.copies.isCopy(all.get(0), new Value.Root()));
  }

  /**
   * {@code #require "Name.class.nut:1.0"} brings some release of a class, and not the project's.
   */
  private static boolean isRequired(Declaration slot, Document home) {
    return slot.document() != home
        && !slot.document().isDeclaration()
        && slot.kind() == DeclarationKind.CLASS
        && home.text().contains("#require \"" + slot.name() + ".");
  }

  /** Nothing tells which of the files in one folder is meant. */
  private List<Declaration> asNear(List<Declaration> all, Document home) {
    int nearest = nearness.distance(home, all.get(0));
    return all.stream()
        .limit(MOST_TIED)
        .filter(
            slot -> !slot.document().isDeclaration() && nearness.distance(home, slot) == nearest)
        .toList();
  }

  /** The parts of one class or table are one value. */
  private Type withoutLaterParts(Type type) {
    return type.keep(
        value ->
            in.parts.of(value).stream().filter(type::has).findFirst().orElseThrow().equals(value));
  }

  private List<Declaration> search(String name) {
    List<Declaration> found = new ArrayList<>();
    Value root = new Value.Root();
    for (Occurrence slot : in.catalog.find(Relation.GLOBAL, name)) {
      Declaration declaration = in.declaration(in.catalog.token(slot));
      Type owner = in.slots.ownerOf(declaration.nameToken());
      if (owner.has(root) || owner.isUnknown()) {
        found.add(declaration);
      }
    }
    found.addAll(in.mutations.slotsAdded(root, name));
    // Of projects side by side, one may import a library under the name of another's class.
    if (found.stream()
        .allMatch(
            slot -> !slot.document().isDeclaration() && slot.kind() == DeclarationKind.CLASS)) {
      found.addAll(namedByCalls(name));
    }
    return found;
  }

  /** A call whose parameter is a {@code string<global>} keeps its result under that name. */
  private List<Declaration> namedByCalls(String name) {
    return in.catalog.find(Relation.HANDED, name).stream()
        .filter(use -> use.detail().equals(Relation.QUOTED))
        .limit(MOST_STRINGS)
        .map(in.catalog::token)
        .filter(
            string ->
                string.hasParent(Kind.CALL)
                    && new Expectations(in).of(string).contains(GLOBAL_NAME))
        .map(in::declaration)
        .toList();
  }

  /** The constant or enum of that name, if the nearest global is one. */
  public @Nullable Declaration constant(String name, Node from) {
    List<Declaration> all = find(name, from);
    return !all.isEmpty() && isConstant(all.get(0).nameToken()) ? all.get(0) : null;
  }

  /** Whether the file of a name has declared it a constant or an enum by then. */
  boolean isEarlierConstant(Node name) {
    for (Occurrence slot : in.catalog.find(in.documentOf(name), Relation.GLOBAL, name.text())) {
      if (slot.detail().equals(Relation.CONSTANT) && slot.offset() < name.start()) {
        return true;
      }
    }
    return false;
  }

  private static boolean isConstant(Node token) {
    return token.hasParent(Kind.CONST_DECLARATION) || token.hasParent(Kind.ENUM_DECLARATION);
  }
}
