package dev.scurry.lsp.types;

import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.NameTokens;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a name means, and how sure that is. */
final class Resolver {
  private static final int MOST_GUESSED_DECLARATIONS = 50;

  private final Inference in;

  Resolver(Inference inference) {
    this.in = inference;
  }

  Resolution resolve(Node token) {
    Resolution known = resolveExactly(token);
    if (known.isExact() || !NameTokens.isName(token) || !mayMeanANamesake(token)) {
      return known;
    }
    return new Resolution(
        in.slots.named(NamePaths.text(token), token, MOST_GUESSED_DECLARATIONS), false, false);
  }

  private boolean mayMeanANamesake(Node token) {
    Type owner = in.slots.ownerOf(token);
    return (NamePaths.receiverOf(token) != null || token.is(Kind.NAME))
        && !owner.equals(Type.ROOT)
        && in.openness.of(owner, token) != Absence.CERTAIN;
  }

  Resolution resolveExactly(Node token) {
    if (!NameTokens.isName(token)) {
      return Resolution.NONE;
    }
    LocalVariable variable = in.variable(token);
    while (variable != null && variable.source() != null) {
      variable = variable.source();
    }
    if (variable != null && variable.origin() != LocalVariable.Origin.FREE) {
      boolean isWritten = variable.declaration().kind().isToken();
      return new Resolution(
          isWritten ? List.of(in.declaration(variable.declaration())) : List.of(), true, false);
    }
    Node name = variable == null ? token : variable.declaration();
    Declaration own = in.declaration(name);
    List<Declaration> found = in.slots.declarationsOf(name);
    if (!found.contains(own) && NameTokens.declares(name)) {
      found = List.of(own);
    }
    if (found.isEmpty()) {
      return Resolution.NONE;
    }
    Declaration first = found.get(0);
    return new Resolution(
        found,
        true,
        first.literal() == null && in.globals.find(first.name(), name).contains(first));
  }

  Referents referentsOf(Node token) {
    Resolution resolution = resolveExactly(token);
    if (!NameTokens.isName(token)
        || (resolution.isExact()
            && resolution.declarations().stream().allMatch(Declaration::isVariable))) {
      return new Referents(resolution.declarations(), List.of(), true);
    }
    String name = NamePaths.text(token);
    Type owner = in.slots.ownerOf(token);
    Set<Declaration> known = new LinkedHashSet<>(resolution.declarations());
    for (Value value : owner.values()) {
      in.copies
          .allSourcesOf(value.holder())
          .forEach(source -> known.addAll(in.members.own(source, name)));
    }
    List<Declaration> namesakes = new ArrayList<>(in.slots.named(name, token, Integer.MAX_VALUE));
    namesakes.removeAll(known);
    boolean isComplete =
        known.isEmpty()
            ? in.openness.of(owner, token) == Absence.CERTAIN
            : isFoundOnAll(owner, token) || (resolution.isGlobal() && namesakes.isEmpty());
    return new Referents(List.copyOf(known), isComplete ? List.of() : namesakes, isComplete);
  }

  /** Whether each value has the slot, or is seen not to have it. */
  private boolean isFoundOnAll(Type owner, Node token) {
    return owner.isComplete()
        && owner.withoutNull().values().stream()
            .allMatch(
                value ->
                    !in.members.find(value, NamePaths.text(token), token).isEmpty()
                        || (!(value instanceof RuntimeType) && in.openness.isSeen(Type.of(value))));
  }

  Absence absenceOf(Node token) {
    Type owner = in.slots.ownerOf(token);
    return owner.isComplete() && in.slots.declarationsOf(token, owner).isEmpty()
        ? in.openness.of(owner, token)
        : Absence.DOUBTFUL;
  }
}
