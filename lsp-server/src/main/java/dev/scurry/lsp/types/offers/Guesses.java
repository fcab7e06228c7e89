package dev.scurry.lsp.types.offers;

import dev.scurry.lsp.types.Candidate;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.DeclarationKind;
import dev.scurry.lsp.types.RuntimeType;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The members that a receiver of unknown type may have, beyond those that the project uses on it.
 */
final class Guesses {
  /** The built-in methods that are common everywhere. */
  private static final List<String> COMMON_METHODS =
      List.of("len", "tostring", "tointeger", "tofloat", "append", "push", "find", "slice");

  private static final double COMMON = 0.01;

  /** For each member of a table or class that has what the receiver is seen to have. */
  private static final double SAME_SHAPE = 0.03;

  private static final int MOST_CLUES = 6;

  /** A member that more literals have than this says little about its receiver. */
  private static final int MOST_SHAPES = 4;

  private static final List<Value> PLAIN_SHAPES =
      List.of(RuntimeType.ARRAY, RuntimeType.STRING, RuntimeType.TABLE, RuntimeType.FLOAT);

  private final Inference in;
  private final Node receiver;
  private final Habits habits;
  private final Map<String, Declaration> declarations = new HashMap<>();

  Guesses(Inference inference, Node receiver, Habits habits) {
    this.in = inference;
    this.receiver = receiver;
    this.habits = habits;
  }

  void addTo(Map<String, Double> scores) {
    scores.keySet().stream()
        .filter(habits::isUsedOnANamesake)
        .sorted(
            Comparator.<String, Double>comparing(scores::get)
                .reversed()
                .thenComparing(name -> name))
        .limit(MOST_CLUES)
        .toList()
        .forEach(clue -> addShapesWith(clue, scores));
    COMMON_METHODS.forEach(name -> scores.merge(name, COMMON, Double::sum));
  }

  private void addShapesWith(String clue, Map<String, Double> scores) {
    List<Map<String, List<Declaration>>> shapes = new ArrayList<>();
    for (Value plain : PLAIN_SHAPES) {
      shapes.add(in.members.builtIn(plain, receiver.tree().dialect()));
    }
    shapes.removeIf(shape -> !shape.containsKey(clue));
    List<Occurrence> members = in.catalog.find(Relation.MEMBER, clue);
    for (Occurrence member : members.size() <= MOST_SHAPES ? members : List.<Occurrence>of()) {
      in.slots
          .ownerOf(in.catalog.token(member))
          .values()
          .forEach(owner -> shapes.add(in.members.literalOf(owner)));
    }
    for (Map<String, List<Declaration>> shape : shapes) {
      shape.forEach(
          (name, slots) -> {
            scores.merge(name, SAME_SHAPE / shapes.size(), Double::sum);
            declarations.putIfAbsent(name, slots.get(0));
          });
    }
  }

  Candidate candidate(String name) {
    boolean isCalled = habits.isCalled(name) || COMMON_METHODS.contains(name);
    return new Candidate(
        name, Candidate.Rank.GUESS, () -> declarationOf(name, isCalled), isCalled, "");
  }

  /** A namesake lends a guess its looks, unless that is a field and the guess is called. */
  private Optional<Declaration> declarationOf(String name, boolean isCalled) {
    return Optional.ofNullable(declarations.get(name))
        .or(() -> in.slots.named(name, receiver, 1).stream().findFirst())
        .filter(slot -> !isCalled || slot.kind() == DeclarationKind.METHOD);
  }
}
