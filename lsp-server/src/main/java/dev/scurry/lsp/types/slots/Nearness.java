package dev.scurry.lsp.types.slots;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which declarations of a global a file can see, and which of them count. */
final class Nearness {
  // How near a declaration is, before the distance between folders.
  private static final int SAME_FILE = -3;
  static final int LOADED_FILE = -2;

  /** Another file's replacement of what the host provides counts only where it is loaded. */
  static final int PROVIDED = -1;

  private final Inference in;

  Nearness(Inference inference) {
    this.in = inference;
  }

  /** Some platforms give each script a table of its own for the names that it writes bare. */
  boolean isVisible(Declaration slot, Document from) {
    if (slot.document().isDeclaration()) {
      return in.project.sees(from, slot.document())
          && (!from.isDeclaration() || in.parts.isInUse(slot.document()))
          && (from.isDeclaration() || !slot.hasTag("typedef"));
    }
    Node name = slot.nameToken();
    boolean isOnThis =
        SlotLookup.fallsBackToRoot(name) && NamePaths.enclosingFunction(name).is(Kind.FILE);
    return isOnThis
        ? in.project.sharesScope(from, slot.document())
        : in.project.sees(from, slot.document());
  }

  int distance(Document from, Declaration slot) {
    Document to = slot.document();
    if (to.isBuiltIn() || in.parts.layerOf(to) > 0) {
      return slot.hasTag("callback") ? Integer.MAX_VALUE : PROVIDED;
    }
    if (from == to) {
      return SAME_FILE;
    }
    return in.scripts.loads(from, to) || in.scripts.loads(to, from)
        ? LOADED_FILE
        : Project.distance(from, to);
  }

  /**
   * The declarations of the nearest file, or of all declaration files. A namespace that each file
   * creates if it is not there yet is one table, so those declarations all count.
   */
  static List<Declaration> winners(List<Declaration> all) {
    if (all.size() == 1) {
      return all;
    }
    List<Declaration> guarded = new ArrayList<>();
    List<Declaration> winners = new ArrayList<>();
    for (Declaration slot : all) {
      Document nearest = winners.isEmpty() ? slot.document() : winners.get(0).document();
      if (isGuardedNamespace(slot.value())) {
        guarded.add(slot);
      } else if (nearest == slot.document()
          || (nearest.isDeclaration() && slot.document().isDeclaration())) {
        winners.add(slot);
      }
    }
    guarded.sort(Comparator.comparing(slot -> slot.document().id()));
    winners.addAll(guarded);
    return winners;
  }

  static boolean isGuardedNamespace(@Nullable Node value) {
    if (value == null) {
      return false;
    }
    boolean isConditional = value.is(Kind.CONDITIONAL) && value.child(Kind.TABLE) != null;
    return isConditional || (value.is(Kind.TABLE) && value.ancestor(Kind.IF_STATEMENT) != null);
  }
}
