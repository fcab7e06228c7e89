package dev.scurry.lsp.features.names;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.workspace.concurrent.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Follows a member up and down the classes, or the delegates, around its container. */
public final class Overrides {
  private final Semantics semantics;

  public Overrides(Semantics semantics) {
    this.semantics = semantics;
  }

  /** The members that override this one, at any depth. */
  public List<Declaration> below(Declaration member) {
    return namesakes(member, reach(semantics.containersOf(member), semantics::subtypes));
  }

  /** The members that this one overrides, and those that override it. */
  List<Declaration> related(Declaration member) {
    // A constructor is not chosen by the receiver, so one says nothing about another.
    if (member.isVariable() || member.name().equals("constructor")) {
      return List.of();
    }
    return Stream.concat(above(member).stream(), below(member).stream()).toList();
  }

  /** The members that this one overrides. A table that overrides another does so key by key. */
  List<Declaration> above(Declaration member) {
    List<Declaration> containers = semantics.containersOf(member);
    List<Declaration> types = new ArrayList<>(reach(containers, semantics::bases));
    for (Declaration container : containers) {
      types.addAll(
          namesakes(container, reach(semantics.containersOf(container), semantics::bases)));
    }
    return namesakes(member, types);
  }

  public List<Declaration> descendants(Declaration type) {
    return reach(List.of(type), semantics::subtypes);
  }

  private List<Declaration> namesakes(Declaration member, List<Declaration> types) {
    return types.stream()
        .flatMap(type -> semantics.ownMembers(type).stream())
        .filter(other -> other.name().equals(member.name()))
        .toList();
  }

  /** All that one or more steps lead to. Half-typed code can make a class its own base. */
  private static List<Declaration> reach(
      List<Declaration> start, Function<Declaration, List<Declaration>> step) {
    List<Declaration> reached = new ArrayList<>();
    Set<Declaration> seen = new HashSet<>(start);
    for (Deque<Declaration> pending = new ArrayDeque<>(start); !pending.isEmpty(); ) {
      Cancellation.check();
      for (Declaration next : step.apply(pending.remove())) {
        if (seen.add(next)) {
          reached.add(next);
          pending.add(next);
        }
      }
    }
    return reached;
  }
}
