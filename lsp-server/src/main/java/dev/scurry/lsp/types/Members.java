package dev.scurry.lsp.types;

import dev.scurry.lsp.types.summary.Paths;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The members of a value: its own, then those of its bases or delegates, then the built-in ones.
 */
final class Members {
  private static final int LONGEST_HOST_PATH = 200;
  private static final int MOST_DECLARATIONS_TYPED = 6;

  private record Named(Value owner, String name) {}

  private final Inference in;
  private final Solver.Memo<Named, List<Declaration>> own;
  private final Map<Node, Map<String, List<Declaration>>> literals = new HashMap<>();

  Members(Inference inference) {
    this.in = inference;
    this.own = inference.solver.listMemo();
  }

  /** {@code from} is the asking code, which decides the dialect and which global is nearest. */
  List<Declaration> find(Type type, String name, Node from) {
    if (type.values().size() == 1) {
      return find(type.values().get(0), name, from);
    }
    Set<Declaration> found = new LinkedHashSet<>();
    type.values().forEach(value -> found.addAll(find(value, name, from)));
    return List.copyOf(found);
  }

  List<Declaration> find(Value value, String name, Node from) {
    List<Declaration> found =
        value instanceof Value.Root ? in.globals.find(name, from) : inherited(value, name);
    return found.isEmpty()
        ? builtIn(value, from.tree().dialect()).getOrDefault(name, List.of())
        : found;
  }

  /** Whether some value of the type, other than the root table, has such a slot. */
  boolean isDeclaredByScript(Type type, String name) {
    for (Value value : type.values()) {
      if (!inherited(value, name).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** The declarations in the first of a value and its ancestors to have any. */
  List<Declaration> inherited(Value value, String name) {
    List<Declaration> found = own(value, name);
    if (!found.isEmpty()) {
      return found;
    }
    for (Value ancestor : in.ancestry.ancestorsOf(value)) {
      found = own(ancestor, name);
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  Type typeOf(Type receiver, String name, Node from) {
    return receiver.map(
        value -> {
          if (value instanceof Value.Root) {
            return in.globals.typeOf(name, from);
          }
          List<Declaration> slots = find(value, name, from);
          return slots.isEmpty() ? typeOfUndeclared(value, name) : typeOfAll(slots);
        });
  }

  Type typeOfAll(List<Declaration> slots) {
    Type type = Type.NOTHING;
    for (Declaration slot : slots.subList(0, Math.min(slots.size(), MOST_DECLARATIONS_TYPED))) {
      type = type.or(in.slots.typeOf(slot));
    }
    return slots.size() > MOST_DECLARATIONS_TYPED ? type.orOther() : type;
  }

  private Type typeOfUndeclared(Value value, String name) {
    if (value instanceof Value.Host host && host.path().length() < LONGEST_HOST_PATH) {
      return Type.of(new Value.Host(host.path() + "." + name));
    }
    // In Battle Brothers an object holds each of its ancestors under that one's name.
    for (Value ancestor : in.ancestry.ancestorsOf(value)) {
      Node holder = ancestor instanceof Value.TableAt table ? Paths.holder(table.node()) : null;
      if (holder != null && Paths.text(holder).equals(name)) {
        return Type.of(ancestor).orOther();
      }
    }
    return Type.UNKNOWN;
  }

  List<Declaration> own(Value value, String name) {
    Value owner = holderOfMembers(value);
    if (!hasSlots(owner)) {
      return List.of();
    }
    if (!in.mutations.mayAdd(owner, name)) {
      return literalOf(owner).getOrDefault(name, List.of());
    }
    return own.get(
        new Named(owner, name),
        () -> {
          List<Declaration> found = new ArrayList<>(literalOf(owner).getOrDefault(name, List.of()));
          found.addAll(in.mutations.slotsAdded(owner, name));
          return found;
        });
  }

  /** One declaration for each own member. */
  Collection<Declaration> allOwn(Value value) {
    Value owner = holderOfMembers(value);
    Map<String, Declaration> all = new LinkedHashMap<>();
    literalOf(owner).forEach((name, declarations) -> all.put(name, declarations.get(0)));
    if (hasSlots(owner)) {
      in.mutations.slotsAdded(owner).forEach(slot -> all.putIfAbsent(slot.name(), slot));
    }
    return all.values();
  }

  /** Every member of a type, each name once, ranked by how far up it is inherited from. */
  List<Candidate> all(Type type, Node from) {
    Map<String, Candidate> all = new LinkedHashMap<>();
    for (Value value : type.values()) {
      allOwn(value).forEach(slot -> offer(all, slot, Candidate.Rank.OWN));
    }
    for (Value value : type.values()) {
      for (Value ancestor : in.ancestry.ancestorsOf(value)) {
        allOwn(ancestor).forEach(slot -> offer(all, slot, Candidate.Rank.INHERITED));
      }
    }
    for (Value value : type.values()) {
      builtIn(value, from.tree().dialect())
          .forEach((name, slots) -> offer(all, slots.get(0), Candidate.Rank.BUILT_IN));
    }
    return new ArrayList<>(all.values());
  }

  private static void offer(Map<String, Candidate> all, Declaration slot, Candidate.Rank rank) {
    all.putIfAbsent(slot.name(), Candidate.of(slot, rank));
  }

  /** The default delegate. */
  Map<String, List<Declaration>> builtIn(Value value, Dialect dialect) {
    Value.Plain plain = plainOf(value);
    String delegate =
        switch (plain) {
          case UNKNOWN, NULL -> "";
          case INTEGER, FLOAT, BOOL -> "number";
          default -> plain.name().toLowerCase(Locale.ROOT);
        };
    Declaration holder = in.globals.builtIns(dialect).get(Declaration.HIDDEN_PREFIX + delegate);
    return holder == null ? Map.of() : literalOf(new Value.ClassAt(holder.node()));
  }

  /** The members between the braces of a table, class or enum. */
  Map<String, List<Declaration>> literalOf(Value value) {
    if (!(value instanceof Value.Created created) || !hasSlots(value)) {
      return Map.of();
    }
    return literals.computeIfAbsent(created.node(), this::readLiteral);
  }

  private Map<String, List<Declaration>> readLiteral(Node literal) {
    Map<String, List<Declaration>> members = new LinkedHashMap<>();
    Document document = in.catalog.documentOf(literal);
    Node list = literal.kind().isClass() ? literal.child(Kind.CLASS_BODY) : literal;
    for (Node member : list == null ? List.<Node>of() : list.children()) {
      boolean isMember = member.kind().isMember() || member.is(Kind.ENUM_MEMBER);
      Node name = isMember ? Paths.memberName(member) : null;
      if (name != null) {
        members
            .computeIfAbsent(Paths.text(name), unused -> new ArrayList<>(1))
            .add(new Declaration(document, name));
      }
    }
    return members;
  }

  /** An instance has the members of its class. */
  static Value holderOfMembers(Value value) {
    return value instanceof Value.InstanceOf instance ? instance.type() : value;
  }

  private static boolean hasSlots(Value value) {
    return value instanceof Value.TableAt
        || value instanceof Value.ClassAt
        || value instanceof Value.EnumAt
        || value instanceof Value.Host;
  }

  /** The built-in type of a value. */
  static Value.Plain plainOf(Value value) {
    if (value instanceof Value.Plain plain) {
      return plain;
    } else if (value instanceof Value.TableAt || value instanceof Value.Root) {
      return Value.Plain.TABLE;
    } else if (value instanceof Value.ArrayAt || value instanceof Value.ArrayOf) {
      return Value.Plain.ARRAY;
    } else if (value instanceof Value.InstanceOf) {
      return Value.Plain.INSTANCE;
    } else if (value instanceof Value.ClassAt) {
      return Value.Plain.CLASS;
    } else if (value instanceof Value.FunctionAt) {
      return Value.Plain.FUNCTION;
    }
    return value instanceof Value.GeneratorAt ? Value.Plain.GENERATOR : Value.Plain.UNKNOWN;
  }
}
