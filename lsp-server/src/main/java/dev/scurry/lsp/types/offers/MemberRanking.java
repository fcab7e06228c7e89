package dev.scurry.lsp.types.offers;

import dev.scurry.lsp.types.Candidate;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts in one order the members that a receiver's type has, and the guesses at others. */
public final class MemberRanking {
  /** What a guess is worth beside a member, when the type is known in part. */
  private static final double GUESS = 0.3;

  /** What it is worth to be declared, for a member that nothing uses yet. */
  private static final double DECLARED = 0.02;

  private static final int MOST_GUESSES = 400;

  private final Inference in;
  private final Node receiver;

  public MemberRanking(Inference inference, Node receiver) {
    this.in = inference;
    this.receiver = receiver;
  }

  public List<Candidate> rank() {
    Type type = in.typeOf(receiver);
    in.solver.economize();
    Candidates known = new Candidates(in);
    Map<String, Candidate> all = new LinkedHashMap<>();
    known.members(type, receiver).forEach(member -> all.put(member.name(), member));
    known.membersOfDerived(type).forEach(member -> all.putIfAbsent(member.name(), member));
    Habits habits = new Habits(in, receiver);
    Map<String, Double> scores = new HashMap<>(habits.scores());
    if (type.has(new Value.Root()) || receiver.is(Kind.THIS)) {
      // A lookup in `this` goes on in the root table.
      known.globals(in.documentOf(receiver), habits::isUsedOnANamesake).stream()
          .filter(global -> global.declaration().get().isPresent())
          .forEach(global -> all.putIfAbsent(global.name(), global));
    }
    if (!isKnown(type)) {
      addGuesses(all, scores, habits, type.isPartial() || type.isUnknown());
    }
    List<Candidate> ranked = new ArrayList<>(all.values());
    Map<String, Double> worth = new HashMap<>();
    ranked.forEach(
        each -> worth.put(each.name(), worthOf(each, scores.getOrDefault(each.name(), 0.0))));
    ranked.sort(Comparator.<Candidate, Double>comparing(each -> worth.get(each.name())).reversed());
    return ranked;
  }

  /** Instances can gain no members, so knowing some of their classes is enough. */
  private boolean isKnown(Type type) {
    boolean areInstances =
        type.withoutNull().values().stream().allMatch(Value.InstanceOf.class::isInstance);
    return (areInstances || type.isComplete()) && in.openness.isClosed(type, receiver);
  }

  private void addGuesses(
      Map<String, Candidate> all, Map<String, Double> scores, Habits habits, boolean widely) {
    Guesses guesses = new Guesses(in, receiver, habits);
    if (widely) {
      guesses.addTo(scores);
    }
    scores.keySet().stream()
        .filter(name -> !all.containsKey(name) && (widely || habits.isUsedOnANamesake(name)))
        .sorted(
            Comparator.<String, Double>comparing(scores::get)
                .reversed()
                .thenComparing(name -> name))
        .limit(MOST_GUESSES)
        .toList()
        .forEach(name -> all.put(name, guesses.candidate(name)));
  }

  private static double worthOf(Candidate candidate, double score) {
    return switch (candidate.rank()) {
      case OWN -> score + DECLARED;
      case INHERITED -> score + DECLARED / 2;
      case GUESS -> score * GUESS;
      default -> score;
    };
  }
}
