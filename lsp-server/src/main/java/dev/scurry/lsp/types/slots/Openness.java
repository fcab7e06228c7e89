package dev.scurry.lsp.types.slots;

import dev.scurry.lsp.types.Absence;
import dev.scurry.lsp.types.RuntimeType;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.HashMap;
import java.util.Map;

/** Decides whether a value may have members that inference does not see. In doubt, it may. */
public final class Openness {
  private final Inference in;
  private final Excuses excuses;
  private final Map<Value, Absence> limits = new HashMap<>();

  public Openness(Inference inference) {
    this.in = inference;
    this.excuses = new Excuses(inference);
  }

  /** How sure it is that a receiver of this type lacks the member, which lookup has not found. */
  public Absence of(Type receiver, Node token) {
    if (!receiver.isComplete()) {
      return Absence.DOUBTFUL;
    }
    Absence absence = Absence.CERTAIN;
    for (Value value : receiver.withoutNull().values()) {
      if (absence != Absence.DOUBTFUL) {
        absence = absence.and(of(value, token));
      }
    }
    return absence == Absence.DOUBTFUL || excuses.exist(receiver, token)
        ? Absence.DOUBTFUL
        : absence;
  }

  /**
   * Whether some script may give the receiver that very member, or looks for it there. Unlike
   * {@link #of}, it leaves aside what code that does not spell the name may do.
   */
  public boolean isProvidedFor(Type receiver, Node token) {
    String name = NamePaths.text(token);
    return excuses.exist(receiver, token)
        || receiver.withoutNull().values().stream()
            .anyMatch(
                value -> isBuiltInElsewhere(value, name, token) || isInADescendant(value, name));
  }

  /** Whether a known value is written under keys that the code does not spell. */
  public boolean takesComputedKeys(Type type) {
    return type.values().stream().anyMatch(value -> in.mutations.hasComputedWrites(value.holder()));
  }

  private boolean isInADescendant(Value value, String name) {
    return in.ancestry.mayHaveChildren(value)
        && !in.overriding.inDescendants(value.receiver(), name).equals(Type.NOTHING);
  }

  private Absence of(Value value, Node token) {
    String name = NamePaths.text(token);
    if (isBuiltInElsewhere(value, name, token)
        || (value instanceof Value.RecordOf record && record.fields().containsKey(name))) {
      return Absence.DOUBTFUL;
    }
    Absence absence = limitFor(value, token);
    if (absence == Absence.DOUBTFUL || !in.ancestry.mayHaveChildren(value)) {
      return absence;
    }
    // A subclass may supply it; one that is given computed keys, as by a mixin, may supply any.
    boolean mayBeSupplied =
        isInADescendant(value, name)
            || in.ancestry.descendantsOf(value).stream().anyMatch(in.mutations::hasComputedWrites);
    return mayBeSupplied ? Absence.DOUBTFUL : absence;
  }

  /** Whether the members that inference sees are all that the known values of a type have. */
  public boolean isClosed(Type type, Node at) {
    return !type.isUnknown()
        && type.withoutNull().values().stream()
            .allMatch(
                value -> value instanceof Value.EnumAt || limitFor(value, at) == Absence.CERTAIN);
  }

  /** The most that can be said of any member that a value lacks. */
  private Absence limitFor(Value value, Node at) {
    Value holder = value.holder();
    if (!(holder instanceof Value.ClassAt || holder instanceof Value.TableAt)) {
      return limitOfPlain(value);
    }
    Type ancestors = in.ancestry.ancestorsOf(holder);
    Absence absence = ancestors.isPartial() ? Absence.DOUBTFUL : limitOf(holder);
    for (Value ancestor : ancestors.values()) {
      absence = absence.and(limitOf(ancestor));
    }
    boolean mayBeTheHosts =
        value instanceof Value.ClassAt type
            ? mayBeAStub(type, at)
            : value instanceof Value.TableAt && SlotLookup.fallsBackToRoot(at);
    return mayBeTheHosts ? absence.and(Absence.LIKELY) : absence;
  }

  private static Absence limitOfPlain(Value value) {
    RuntimeType type = value.runtimeType();
    // Like null, `false` often holds the place of an object.
    if (type == RuntimeType.BOOL || value instanceof Value.RecordOf) {
      return Absence.LIKELY;
    }
    return type == null
        ? Absence.DOUBTFUL
        : switch (type) {
          case TABLE, CLASS, INSTANCE, WEAKREF -> Absence.DOUBTFUL;
          default -> Absence.CERTAIN;
        };
  }

  /**
   * An empty class is there for the host to fill, and one that nothing loads may mimic the host's.
   */
  private boolean mayBeAStub(Value.ClassAt type, Node at) {
    Document home = in.documentOf(type.node());
    return !home.isDeclaration()
        && ((in.members.allOwn(type).isEmpty() && in.ancestry.ancestorsOf(type).values().isEmpty())
            || (home != in.documentOf(at) && !in.scripts.isLoaded(home)));
  }

  private boolean isBuiltInElsewhere(Value value, String name, Node at) {
    return in.members.isDialectOpen(at)
        && Dialect.PRESETS.stream()
            .anyMatch(dialect -> in.members.builtIn(value, dialect).containsKey(name));
  }

  /** Whether the type is known with all its ancestors, and answers no lookup by {@code _get}. */
  public boolean isSeen(Type type) {
    return type.isComplete() && areKnownValuesSeen(type);
  }

  /** The same for the values that inference found, whether or not there are more. */
  public boolean areKnownValuesSeen(Type type) {
    return !in.members.isDeclaredByScript(type, "_get")
        && type.values().stream().noneMatch(this::mayHaveUnseenAncestor);
  }

  /** A function that is given a table literal may well make it a child of something. */
  private boolean mayHaveUnseenAncestor(Value value) {
    return in.ancestry.ancestorsOf(value).isPartial()
        || (value instanceof Value.TableAt table
            && table.node().hasParent(Kind.CALL)
            && !in.scripts.isChild(table.node())
            && in.escapes.reachOf(table) == Escapes.Reach.EXPOSED);
  }

  private Absence limitOf(Value value) {
    Absence absence = limits.get(value);
    if (absence == null) {
      absence = Absence.CERTAIN;
      for (Value part : in.parts.of(value)) {
        absence =
            absence.and(part instanceof Value.Created made ? limitOfPart(made) : Absence.DOUBTFUL);
      }
      limits.put(value, absence);
    }
    return absence;
  }

  private Absence limitOfPart(Value.Created value) {
    Node literal = value.node();
    Node body = literal.kind().isClass() ? literal.child(Kind.CLASS_BODY) : literal;
    Document home = in.documentOf(literal);
    if (body == null
        || literal.hasErrors()
        || !in.members.own(value, "_get").isEmpty()
        || !in.members.own(value, "_set").isEmpty()
        || body.children(Kind.COMPUTED_SLOT).stream().anyMatch(s -> Holders.memberName(s) == null)
        || in.mutations.hasComputedWrites(value)) {
      return Absence.DOUBTFUL;
    }
    if (home.isDeclaration()) {
      // Hosts have their own versions of blob and file.
      return home.isBuiltIn() || in.parts.isPartial(value) ? Absence.LIKELY : Absence.CERTAIN;
    }
    if (value instanceof Value.ClassAt) {
      boolean isExposed = in.proves && in.escapes.reachOf(value) == Escapes.Reach.EXPOSED;
      return isExposed ? Absence.LIKELY : Absence.CERTAIN;
    }
    return switch (in.escapes.reachOf(value)) {
      case EXPOSED -> Absence.DOUBTFUL;
      case STORED -> Absence.LIKELY;
      case CONTAINED -> mayBeFilledByOthers(value) ? Absence.LIKELY : Absence.CERTAIN;
    };
  }

  /**
   * Another mod may have made a guarded namespace, and a game fills its objects and empty tables.
   */
  private boolean mayBeFilledByOthers(Value.Created table) {
    Node holder = Holders.holder(table.node());
    return holder != null
        && in.variable(holder) == null
        && (Nearness.isGuardedNamespace(Holders.carrier(table.node()))
            || in.members.literalOf(table).isEmpty()
            || in.scripts.isPartOfAnObject(table.node()));
  }
}
