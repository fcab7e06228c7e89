package dev.scurry.lsp.types;

import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Paths;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.binding.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Ranks the members that a receiver of unknown type probably has, by how such names are used. */
final class Guesses {
  // What one use of a member on a receiver of the same name is worth, by where it stands.
  private static final double IN_FUNCTION = 30;
  private static final double IN_FILE = 10;
  private static final double IN_FOLDER = 2;

  /** For the built-in methods that are common everywhere. */
  private static final double COMMON = 1;

  private static final List<String> COMMON_METHODS =
      List.of("len", "tostring", "tointeger", "tofloat", "append", "push", "find", "slice");

  /** For each member of a table or class that has what the receiver is seen to have. */
  private static final double SAME_SHAPE = 3;

  /** For a use on any receiver close by. */
  private static final double NEARBY = 0.2;

  private static final int NEARBY_CHARACTERS = 10_000;
  private static final int MOST_USES = 20_000;
  private static final int MOST_CLUES = 6;

  /** A member that more literals have than this says little about its receiver. */
  private static final int MOST_SHAPES = 4;

  private static final List<Value> PLAIN_SHAPES =
      List.of(Value.Plain.ARRAY, Value.Plain.STRING, Value.Plain.TABLE, Value.Plain.FLOAT);

  private final Inference in;
  private final Node receiver;
  private final Document document;
  private final int cursor;
  private final Map<String, Double> scores = new HashMap<>();
  private final Map<String, Declaration> declarations = new HashMap<>();

  Guesses(Inference inference, Node receiver) {
    this.in = inference;
    this.receiver = receiver;
    this.document = inference.catalog.documentOf(receiver);
    Node link = Paths.nextLink(receiver);
    Node typed = link == null ? null : Paths.nameToken(link);
    this.cursor = typed == null ? -1 : typed.start();
  }

  /**
   * The best first.
   *
   * @param widely whether to go beyond the members used on receivers of the same name
   */
  List<Candidate> rank(boolean widely) {
    String key = Paths.key(receiver);
    if (!key.isEmpty()) {
      scoreUses(key);
    }
    if (widely) {
      List<String> clues = best().stream().limit(MOST_CLUES).toList();
      scoreOrigin();
      clues.forEach(this::scoreShapesWith);
      scoreNearbyUses();
      COMMON_METHODS.forEach(name -> add(name, COMMON));
    }
    return best().stream().map(this::candidate).toList();
  }

  private void scoreUses(String key) {
    Node function = Paths.enclosingFunction(receiver);
    Map<Document, Integer> distances = new HashMap<>();
    for (Occurrence use : in.catalog.findFrom(document, Relation.USED, key, MOST_USES)) {
      if (use.document() != document) {
        int distance =
            distances.computeIfAbsent(use.document(), d -> Project.distance(document, d));
        add(use.detail(), IN_FOLDER / (1 + distance));
      } else if (use.offset() != cursor) {
        add(use.detail(), function.touches(use.offset()) ? IN_FUNCTION : IN_FILE);
      }
    }
  }

  /** After {@code local a = b.find()}, what is used on other results of {@code find} counts too. */
  private void scoreOrigin() {
    Variable variable = receiver.is(Kind.NAME) ? in.variable(receiver) : null;
    if (variable == null || variable.origin() != Variable.Origin.LOCAL) {
      return;
    }
    Node value = in.declaration(variable.declaration()).value();
    String key = value == null ? "" : Paths.key(value);
    if (!key.isEmpty()) {
      scoreUses(key);
    }
  }

  private void scoreShapesWith(String clue) {
    List<Value> shapes = new ArrayList<>();
    for (Value plain : PLAIN_SHAPES) {
      if (!in.members.find(plain, clue, receiver).isEmpty()) {
        shapes.add(plain);
      }
    }
    List<Occurrence> members = in.catalog.find(Relation.MEMBER, clue);
    for (Occurrence member : members.size() <= MOST_SHAPES ? members : List.<Occurrence>of()) {
      Node literal = in.declaration(in.catalog.token(member)).literal();
      if (literal != null) {
        shapes.addAll(in.typeOf(literal).values());
      }
    }
    for (Value shape : shapes) {
      Map<String, List<Declaration>> slots =
          shape instanceof Value.Plain
              ? in.members.builtIn(shape, document.dialect())
              : in.members.literalOf(shape);
      slots.forEach(
          (name, slot) -> {
            add(name, SAME_SHAPE / shapes.size());
            declarations.putIfAbsent(name, slot.get(0));
          });
    }
  }

  private void scoreNearbyUses() {
    int from = receiver.end() - NEARBY_CHARACTERS;
    int to = receiver.end() + NEARBY_CHARACTERS;
    for (Occurrence use : in.catalog.between(document, Relation.USED, from, to)) {
      if (use.offset() != cursor) {
        add(use.detail(), NEARBY);
      }
    }
  }

  static List<Candidate> functionsCalledNear(Inference in, Document document, int offset) {
    return in
        .catalog
        .between(document, Relation.CALLED, offset - NEARBY_CHARACTERS, offset + NEARBY_CHARACTERS)
        .stream()
        .sorted(Comparator.comparingInt(call -> Math.abs(call.offset() - offset)))
        .map(Occurrence::token)
        .filter(name -> name.is(Kind.NAME) && !name.touches(offset) && in.variable(name) == null)
        .map(Node::text)
        .distinct()
        .filter(name -> !in.catalog.has(Relation.MEMBER, name))
        .map(name -> new Candidate(name, Candidate.Rank.GUESS, Optional::empty))
        .toList();
  }

  private void add(String name, double score) {
    scores.merge(name, score, Double::sum);
  }

  private List<String> best() {
    return scores.entrySet().stream()
        .sorted(
            Map.Entry.<String, Double>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private Candidate candidate(String name) {
    return new Candidate(
        name,
        Candidate.Rank.GUESS,
        () ->
            Optional.ofNullable(declarations.get(name))
                .or(() -> in.slots.named(name, receiver, 1).stream().findFirst()));
  }
}
