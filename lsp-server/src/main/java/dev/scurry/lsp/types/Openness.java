package dev.scurry.lsp.types;

import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Paths;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.binding.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Decides whether a value may have members that inference does not see. In doubt, it may. */
final class Openness {
  private static final int MOST_DESCENDANTS = 1_000;

  /** Functions that are known to add nothing to their arguments. */
  private static final Set<String> HARMLESS = Set.of("print", "error", "type", "assert", "format");

  private final Inference in;
  private final Map<Value, Absence> limits = new HashMap<>();

  Openness(Inference inference) {
    this.in = inference;
  }

  /** How sure it is that a receiver of this type lacks the member, which lookup has not found. */
  Absence of(Type receiver, String name, Node at) {
    if (!receiver.isComplete() || isExcused(name)) {
      return Absence.DOUBTFUL;
    }
    Absence absence = Absence.CERTAIN;
    for (Value value : receiver.values()) {
      if (value != Value.Plain.NULL) {
        absence = absence.and(of(value, name, at));
      }
    }
    return absence;
  }

  /** Whether some script tests for that name, or adds it to a value that may be this one. */
  boolean isExcused(String name) {
    return in.catalog.has(Relation.TESTED, name) || in.catalog.has(Relation.ADDED, name);
  }

  private Absence of(Value value, String name, Node at) {
    if (isBuiltInElsewhere(value, name, at)) {
      return Absence.DOUBTFUL;
    }
    Value holder = Members.holderOfMembers(value);
    if (!(holder instanceof Value.ClassAt || holder instanceof Value.TableAt)) {
      // Like null, `false` often holds the place of an object.
      Absence ofBuiltIn = value == Value.Plain.BOOL ? Absence.LIKELY : Absence.CERTAIN;
      return hasOnlyBuiltIns(value) ? ofBuiltIn : Absence.DOUBTFUL;
    }
    Value.Created created = (Value.Created) holder;
    boolean madeOnThis = holder instanceof Value.TableAt && in.catalog.has(Relation.GLOBAL, name);
    if (madeOnThis
        || (in.catalog.has(Relation.MEMBER, name) && !overrides(created, name).isEmpty())) {
      return Absence.DOUBTFUL;
    }
    Absence absence = limitWithAncestors(created);
    // A subclass that is given computed keys, as by a mixin, may supply any member.
    return absence != Absence.DOUBTFUL
            && descendantsOf(created).stream().anyMatch(this::hasComputedWrites)
        ? Absence.DOUBTFUL
        : absence;
  }

  /** Whether the members that inference sees are all that a value of this type has. */
  boolean isClosed(Type type) {
    return type.isComplete() && type.values().stream().allMatch(this::isClosed);
  }

  private boolean isClosed(Value value) {
    Value holder = Members.holderOfMembers(value);
    if (holder instanceof Value.ClassAt || holder instanceof Value.TableAt) {
      return limitWithAncestors((Value.Created) holder) != Absence.DOUBTFUL;
    }
    return holder instanceof Value.EnumAt || hasOnlyBuiltIns(value);
  }

  private static boolean hasOnlyBuiltIns(Value value) {
    return switch (Members.plainOf(value)) {
      case UNKNOWN, TABLE, CLASS, INSTANCE, WEAKREF -> false;
      default -> true;
    };
  }

  private Absence limitWithAncestors(Value.Created value) {
    Absence absence = limitOf(value);
    for (Value ancestor : in.ancestry.ancestorsOf(value)) {
      boolean isKnown = ancestor instanceof Value.ClassAt || ancestor instanceof Value.TableAt;
      absence = absence.and(isKnown ? limitOf((Value.Created) ancestor) : Absence.DOUBTFUL);
    }
    return absence;
  }

  /** Under {@code auto} the file may really be meant for a dialect that has the method. */
  private boolean isBuiltInElsewhere(Value value, String name, Node at) {
    return in.catalog.documentOf(at).configuration().dialect() == null
        && Dialect.PRESETS.stream()
            .anyMatch(dialect -> in.members.builtIn(value, dialect).containsKey(name));
  }

  /** The members of that name in the classes that descend from one. */
  List<Declaration> overrides(Value.Created root, String name) {
    return descendantsOf(root).stream()
        .flatMap(child -> in.members.own(child, name).stream())
        .toList();
  }

  private List<Value.Created> descendantsOf(Value.Created root) {
    List<Value.Created> family = new ArrayList<>(List.of(root));
    for (int i = 0; i < family.size() && i < MOST_DESCENDANTS; i++) {
      family.addAll(in.ancestry.childrenOf(family.get(i)));
    }
    return family.subList(1, family.size());
  }

  /** Whether the type is known with all its ancestors, and answers no lookup by {@code _get}. */
  boolean isSeen(Type type) {
    return type.isComplete()
        && !in.members.isDeclaredByScript(type, "_get")
        && type.values().stream()
            .flatMap(value -> in.ancestry.ancestorsOf(value).stream())
            .allMatch(Value.Created.class::isInstance);
  }

  /** The most that can be said of any member that this one value lacks. */
  private Absence limitOf(Value.Created value) {
    Absence known = limits.get(value);
    if (known == null) {
      known = computeLimit(value);
      limits.put(value, known);
    }
    return known;
  }

  private Absence computeLimit(Value.Created value) {
    Node literal = value.node();
    Node body = literal.kind().isClass() ? literal.child(Kind.CLASS_BODY) : literal;
    if (body == null
        || literal.hasErrors()
        || !in.members.own(value, "_get").isEmpty()
        || !in.members.own(value, "_set").isEmpty()
        || body.children(Kind.COMPUTED_SLOT).stream().anyMatch(s -> Paths.memberName(s) == null)
        || hasComputedWrites(value)) {
      return Absence.DOUBTFUL;
    }
    if (value instanceof Value.ClassAt) {
      // Hosts have their own versions of blob and file.
      boolean isBuiltIn = in.catalog.documentOf(literal).isBuiltIn();
      return isBuiltIn || isPassed(value) ? Absence.LIKELY : Absence.CERTAIN;
    }
    if (isPassed(value) || Paths.carrier(literal).hasParent(Kind.CALL)) {
      return Absence.DOUBTFUL;
    }
    return staysInItsLocal(literal) ? Absence.CERTAIN : Absence.LIKELY;
  }

  private boolean hasComputedWrites(Value.Created value) {
    List<Occurrence> writes = new ArrayList<>(in.mutations.about(value, Relation.MUTATED));
    if (value instanceof Value.TableAt) {
      writes.addAll(in.mutations.within(List.of(value.node()), Relation.MUTATED, "this"));
    }
    return writes.stream().anyMatch(w -> w.detail().equals(Relation.COMPUTED) && mayBe(w, value));
  }

  private boolean isPassed(Value.Created value) {
    List<Occurrence> arguments = new ArrayList<>(in.mutations.about(value, Relation.PASSED));
    if (value instanceof Value.TableAt) {
      arguments.addAll(in.mutations.within(List.of(value.node()), Relation.PASSED, "this"));
    }
    return arguments.stream().anyMatch(a -> !HARMLESS.contains(a.detail()) && mayBe(a, value));
  }

  private boolean mayBe(Occurrence expression, Value value) {
    Node token = in.catalog.token(expression);
    Type type = in.typeOf(Paths.expressionOf(token));
    return type.has(value) || (!type.isComplete() && !token.is(Kind.NAME));
  }

  /** Whether the table is in a local that is only ever looked into. */
  private boolean staysInItsLocal(Node literal) {
    Node holder = Paths.holder(literal);
    Variable variable = holder == null ? null : in.variable(holder);
    return variable != null
        && variable.origin() == Variable.Origin.LOCAL
        && variable.uses().stream().allMatch(Openness::onlyLooks);
  }

  private static boolean onlyLooks(Node use) {
    Node before = use.previousSibling();
    return Paths.nextLink(use) != null
        || (before != null && before.is(Kind.IN))
        || use.hasParent(Kind.FREE_VARIABLES)
        || (use.hasParent(Kind.CALL)
            && HARMLESS.contains(Paths.calleeName(Objects.requireNonNull(use.parent()))));
  }
}
