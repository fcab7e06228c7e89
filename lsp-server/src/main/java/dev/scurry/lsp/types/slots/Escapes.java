package dev.scurry.lsp.types.slots;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.solver.Solver;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** How far a table, array or class gets from the code that names it. */
public final class Escapes {
  private static final int MOST_EXAMINED = 40;
  private static final int MOST_HOPS = 3;

  /** Built-in functions that keep an argument, and those that run code with it. */
  private static final Set<String> KEEPING =
      Set.of("append", "push", "insert", "rawset", "resize", "array", "setdelegate", "newmember");

  private static final Set<String> RUNNING =
      Set.of("call", "pcall", "acall", "pacall", "bindenv", "setroottable");

  /** From the nearest to the farthest. */
  public enum Reach {
    /** All that is done with it is in sight. */
    CONTAINED,
    /** It is put where inference doesn't follow all that happens to it. */
    STORED,
    /** Code that we can't see gets it, or code that writes keys which it does not spell. */
    EXPOSED;

    Reach or(Reach other) {
      return compareTo(other) >= 0 ? this : other;
    }
  }

  private final Inference in;
  private final Solver.Memo<Value, Reach> reaches;

  public Escapes(Inference inference) {
    this.in = inference;
    this.reaches = inference.solver.memo(Reach.CONTAINED, unused -> Reach.EXPOSED);
  }

  public Reach reachOf(Value.Created value) {
    return reaches.get(value, () -> compute(value));
  }

  /** Whether its functions may be called by code that does not name them. */
  public boolean exposesFunctions(Value value) {
    Value owner = value.holder();
    if (owner instanceof Value.TableAt object && in.scripts.isPartOfAnObject(object.node())) {
      return true;
    }
    if (in.aliases.about(owner, Relation.HANDED).stream()
        .anyMatch(use -> use.detail().equals(Relation.COMPUTED))) {
      return true;
    }
    return in.ancestry.ancestorsOf(owner).isPartial()
        || (owner instanceof Value.TableAt table && reachOf(table) == Reach.EXPOSED);
  }

  /** Whether a table's method may run on another table, which delegates to it or holds it too. */
  public boolean lends(Value owner, Declaration method) {
    if (!(owner instanceof Value.TableAt)) {
      return false;
    }
    return in.aliases.about(owner, Relation.PASSED).stream()
            .anyMatch(use -> use.detail().equals("setdelegate"))
        || isBorrowed(owner, method);
  }

  /** Whether the method is read from one of the table's names, and stored or passed on. */
  private boolean isBorrowed(Value table, Declaration method) {
    for (Relation relation : List.of(Relation.HANDED, Relation.PASSED)) {
      for (Occurrence use :
          in.catalog.findFrom(method.document(), relation, method.name(), MOST_EXAMINED)) {
        Node receiver =
            use.detail().equals(Relation.QUOTED)
                ? null
                : NamePaths.receiverOf(in.catalog.token(use));
        if (receiver != null
            && !isRebound(use.token())
            && in.aliases.goesBy(table, NamePaths.key(receiver), use)) {
          return true;
        }
      }
    }
    return false;
  }

  /** For {@code f.bindenv(x)} and {@code f.call(x)}, the type of {@code x} is taken instead. */
  private static boolean isRebound(Node name) {
    return CallSites.methodCallOn(NamePaths.expressionOf(name)) != null;
  }

  private Reach compute(Value.Created value) {
    List<Occurrence> uses = new ArrayList<>();
    for (Relation relation : List.of(Relation.PASSED, Relation.HANDED)) {
      uses.addAll(in.aliases.about(value, relation));
      if (uses.size() > MOST_EXAMINED) {
        return Reach.EXPOSED;
      }
    }
    Node literal = value.node();
    Reach reach = literal.kind().isExpression() ? ofUse(literal, value, 0) : Reach.CONTAINED;
    for (Occurrence use : uses) {
      boolean isOfTheValue =
          !use.detail().equals(Relation.COMPUTED) && !use.detail().equals(Relation.QUOTED);
      if (reach != Reach.EXPOSED && isOfTheValue && mayBe(in.catalog.token(use), value)) {
        reach = reach.or(ofUse(NamePaths.expressionOf(use.token()), value, 0));
      }
    }
    return reach;
  }

  private boolean mayBe(Node token, Value value) {
    Type type = in.typeOf(NamePaths.expressionOf(token));
    return type.has(value)
        || (type.isPartial() && in.variable(token) == null && !token.is(Kind.THIS));
  }

  private Reach ofUse(Node expression, Value value, int hops) {
    boolean isArgument = expression.hasParent(Kind.CALL) && !in.scripts.isChild(expression);
    Node carrier = isArgument ? expression : Holders.carrier(expression);
    Node parent = Objects.requireNonNull(carrier.parent());
    return switch (parent.kind()) {
      case CALL -> ofArgument(carrier, value, hops);
      case CHAIN -> hops == 0 ? Reach.CONTAINED : ofLookInside(carrier, value);
      case VARIABLE, ASSIGNMENT ->
          hops == 0 && isKnownAlias(carrier, value) && !isChained(parent)
              ? Reach.CONTAINED
              : Reach.STORED;
      case SLOT, COMPUTED_SLOT ->
          hops == 0 && isKnownAlias(carrier, value) ? ofSlot(parent) : Reach.STORED;
      case ARRAY,
          RETURN_STATEMENT,
          YIELD_STATEMENT,
          THROW_STATEMENT,
          LAMBDA,
          PARAMETER,
          DELEGATION ->
          Reach.STORED;
      default -> Reach.CONTAINED;
    };
  }

  /** {@code local a = ::B <- {}} gives the value two names, of which only one is followed. */
  private static boolean isChained(Node store) {
    return (store.is(Kind.ASSIGNMENT) && !store.hasParent(Kind.EXPRESSION_STATEMENT))
        || store.child(Kind.ASSIGNMENT) != null;
  }

  private boolean isKnownAlias(Node carrier, Value value) {
    Node holder = Holders.holder(carrier);
    return holder != null
        && in.aliases.of(value).stream()
            .anyMatch(alias -> alias.name().equals(NamePaths.text(holder)));
  }

  /** Whoever gets a table gets what is in it. */
  private Reach ofSlot(Node slot) {
    Node outer = slot.parent();
    boolean isKept =
        outer == null
            || !outer.is(Kind.TABLE)
            || reachOf(new Value.TableAt(outer)) == Reach.CONTAINED;
    return isKept ? Reach.CONTAINED : Reach.STORED;
  }

  /** Writes through a parameter are not among those that the value's own names lead to. */
  private static Reach ofLookInside(Node receiver, Value value) {
    Node link = Objects.requireNonNull(receiver.nextSibling());
    if (NamePaths.assignmentTo(link) != null) {
      return NamePaths.nameToken(link) == null ? Reach.EXPOSED : Reach.CONTAINED;
    }
    String method = NamePaths.name(link);
    boolean mayWrite = KEEPING.contains(method) || CallSites.isElementWriter(method);
    return !mayWrite
        ? Reach.CONTAINED
        : value instanceof Value.ArrayAt ? Reach.STORED : Reach.EXPOSED;
  }

  private Reach ofArgument(Node argument, Value value, int hops) {
    Node call = Objects.requireNonNull(argument.parent());
    String name = CallSites.calleeName(call);
    if (!call.hasParent(Kind.CHAIN)
        || RUNNING.contains(name)
        || hops == MOST_HOPS
        || in.project.isLoader(name)) {
      return Reach.EXPOSED;
    }
    List<Node> targets = in.calls.targets(call);
    boolean isBuiltIn =
        targets.isEmpty()
            ? in.members.isBuiltInMethod(name, call)
            : targets.stream().allMatch(target -> in.documentOf(target).isBuiltIn());
    if (isBuiltIn) {
      return KEEPING.contains(name) ? Reach.STORED : Reach.CONTAINED;
    }
    List<LocalVariable> parameters = in.callers.parametersFor(argument);
    if (targets.isEmpty()
        || parameters.size() < targets.size()
        || in.typeOf(CallSites.callee(call)).isPartial()) {
      return Reach.EXPOSED;
    }
    Reach reach = Reach.CONTAINED;
    for (LocalVariable parameter : parameters) {
      for (Node use : parameter.uses()) {
        if (reach != Reach.EXPOSED && NamePaths.assignmentTo(use) == null) {
          reach = reach.or(ofUse(use, value, hops + 1));
        }
      }
    }
    return reach;
  }
}
