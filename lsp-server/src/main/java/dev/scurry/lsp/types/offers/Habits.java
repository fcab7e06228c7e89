package dev.scurry.lsp.types.offers;

import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How likely each member is after a receiver, by what the project writes after receivers of the
 * same name. A use counts for more the nearer it is, and the more of the code before it is the
 * same.
 */
final class Habits {
  // The weight of each kind of evidence. Within a kind, names share the weight by their uses.
  private static final double IN_FUNCTION = 1;
  private static final double IN_FILE = 1;
  private static final double ELSEWHERE = 1;
  private static final double SAME_CONTEXT = 2;
  private static final double SAME_ORIGIN = 0.5;
  private static final double NEARBY = 0.4;
  private static final double FOLLOWS = 1;

  private static final int NEARBY_CHARACTERS = 4_000;

  /** At this distance a use counts half. */
  private static final double HALVING_DISTANCE = 400;

  private static final int FARTHEST = 60_000;
  private static final int MOST_FILES = 60;
  private static final int MOST_USES_PER_FILE = 120;
  private static final int LONGEST_CONTEXT = 60;
  private static final double WORD_LENGTH = 8;

  /** The uses of each name, as one kind of evidence. */
  private static final class Tally {
    final Map<String, Double> counts = new HashMap<>();
    double total;

    void add(String name, double weight) {
      if (weight > 0) {
        counts.merge(name, weight, Double::sum);
        total += weight;
      }
    }
  }

  private final Inference in;
  private final Node receiver;
  private final @Nullable Node access;
  private final Document document;

  /** Where the member's name starts. */
  private final int cursor;

  private final Map<String, Double> scores = new HashMap<>();
  private final Set<String> onNamesakes = new HashSet<>();
  private final Map<String, Occurrence> examples = new HashMap<>();

  Habits(Inference inference, Node receiver) {
    this.in = inference;
    this.receiver = receiver;
    this.access = NamePaths.nextLink(receiver);
    this.document = inference.documentOf(receiver);
    this.cursor = receiver.end() + 1;
    scoreNamesakes(NamePaths.key(receiver));
    scoreOrigin();
    scoreNearbyUses();
  }

  Map<String, Double> scores() {
    return scores;
  }

  boolean isUsedOnANamesake(String member) {
    return onNamesakes.contains(member);
  }

  boolean isCalled(String member) {
    Occurrence example = examples.get(member);
    Node next =
        example == null ? null : NamePaths.nextLink(NamePaths.expressionOf(example.token()));
    return next != null && next.is(Kind.CALL);
  }

  private void scoreNamesakes(String key) {
    Node function = NamePaths.enclosingFunction(receiver);
    Tally inFunction = new Tally();
    Tally inFile = new Tally();
    Tally elsewhere = new Tally();
    Tally inContext = new Tally();
    Tally following = new Tally();
    List<Occurrence> uses = usesOf(key);
    String last = "";
    for (Occurrence use : uses) {
      last =
          use.document() == document && use.offset() < cursor && function.touches(use.offset())
              ? use.detail()
              : last;
    }
    String previous = "";
    for (Occurrence use : uses) {
      String member = use.detail();
      boolean isHere = use.document() == document;
      if (isHere && function.touches(use.offset())) {
        inFunction.add(member, nearness(use));
      }
      (isHere ? inFile : elsewhere).add(member, isHere ? Math.sqrt(nearness(use)) : 1);
      double sharedWords = sharedContext(use) / WORD_LENGTH;
      inContext.add(member, sharedWords * sharedWords);
      following.add(member, previous.equals(last) && !last.isEmpty() ? 1 : 0);
      previous = member;
      onNamesakes.add(member);
      examples.putIfAbsent(member, use);
    }
    count(inFunction, IN_FUNCTION);
    count(inFile, IN_FILE);
    count(elsewhere, ELSEWHERE);
    count(inContext, SAME_CONTEXT);
    count(following, FOLLOWS);
  }

  /** Those in this file and its neighbours, but for the one being typed. */
  private List<Occurrence> usesOf(String key) {
    if (key.isEmpty()) {
      return List.of();
    }
    List<Occurrence> uses =
        new ArrayList<>(
            Occurrence.following(
                in.catalog.between(
                    document, Relation.USED, key, cursor - FARTHEST, cursor + FARTHEST),
                cursor - NEARBY_CHARACTERS,
                MOST_USES_PER_FILE));
    uses.removeIf(this::isBeingTyped);
    for (Document other : in.catalog.neighbours(document, Relation.USED, key, MOST_FILES)) {
      uses.addAll(
          Occurrence.following(in.catalog.find(other, Relation.USED, key), 0, MOST_USES_PER_FILE));
    }
    return uses;
  }

  private boolean isBeingTyped(Occurrence use) {
    return access != null && access.touches(use.offset());
  }

  /** How many characters before the receiver, other than white space, are as before that use's. */
  private int sharedContext(Occurrence use) {
    String here = document.text();
    String there = use.document().text();
    int i = cursor - 1;
    int j = use.offset() - 1;
    int shared = 0;
    while (i >= 0 && j >= 0 && i < here.length() && shared < LONGEST_CONTEXT) {
      if (here.charAt(i) <= ' ') {
        i--;
      } else if (there.charAt(j) <= ' ') {
        j--;
      } else if (here.charAt(i--) == there.charAt(j--)) {
        shared += i < receiver.fullStart() ? 1 : 0;
      } else {
        break;
      }
    }
    return shared;
  }

  /** After {@code local a = b.find()}, what is used on other results of {@code find} counts too. */
  private void scoreOrigin() {
    LocalVariable variable = in.variable(receiver);
    Node value =
        variable == null || variable.origin() != LocalVariable.Origin.LOCAL
            ? null
            : in.declaration(variable.declaration()).value();
    Tally tally = new Tally();
    for (Occurrence use : usesOf(value == null ? "" : NamePaths.key(value))) {
      tally.add(use.detail(), 1);
      examples.putIfAbsent(use.detail(), use);
    }
    count(tally, SAME_ORIGIN);
  }

  private void scoreNearbyUses() {
    Tally tally = new Tally();
    for (Occurrence use :
        in.catalog.between(
            document, Relation.USED, cursor - NEARBY_CHARACTERS, cursor + NEARBY_CHARACTERS + 1)) {
      if (!isBeingTyped(use)) {
        tally.add(use.detail(), nearness(use));
        examples.putIfAbsent(use.detail(), use);
      }
    }
    count(tally, NEARBY);
  }

  private double nearness(Occurrence use) {
    return HALVING_DISTANCE / (HALVING_DISTANCE + Math.abs(use.offset() - cursor));
  }

  /** The added 1 keeps a little evidence from taking the whole weight. */
  private void count(Tally tally, double weight) {
    tally.counts.forEach(
        (name, uses) -> scores.merge(name, weight * uses / (tally.total + 1), Double::sum));
  }
}
