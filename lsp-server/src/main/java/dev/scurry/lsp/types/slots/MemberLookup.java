package dev.scurry.lsp.types.slots;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.RuntimeType;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.solver.Solver;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The members of a value: its own, then those of its ancestors, then the built-in ones. */
public final class MemberLookup {
  private static final int LONGEST_HOST_PATH = 200;

  private record Named(Value owner, String name) {}

  private final Inference in;
  private final Solver.Memo<Named, List<Declaration>> own;

  public MemberLookup(Inference inference) {
    this.in = inference;
    this.own = inference.solver.lists();
  }

  /** {@code from} is the asking code, which decides the dialect and which global is nearest. */
  public List<Declaration> find(Type type, String name, Node from) {
    if (type.values().size() == 1) {
      return find(type.values().get(0), name, from);
    }
    Set<Declaration> found = new LinkedHashSet<>();
    type.values().forEach(value -> found.addAll(find(value, name, from)));
    return List.copyOf(found);
  }

  public List<Declaration> find(Value value, String name, Node from) {
    List<Declaration> found =
        value instanceof Value.Root ? in.globals.find(name, from) : inherited(value, name);
    return found.isEmpty()
        ? builtIn(value, from.tree().dialect()).getOrDefault(name, List.of())
        : found;
  }

  /** Whether some value of the type, other than the root table, has such a slot. */
  public boolean isDeclaredByScript(Type type, String name) {
    for (Value value : type.values()) {
      if (!inherited(value, name).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** The declarations in the first of a value and its ancestors to have any. */
  public List<Declaration> inherited(Value value, String name) {
    if (!hasSlots(value.holder())) {
      return List.of();
    }
    List<Declaration> found = own(value, name);
    if (!found.isEmpty()) {
      return found;
    }
    for (Value ancestor : in.ancestry.ancestorsOf(value).values()) {
      found = own(ancestor, name);
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  public Type typeOf(Type receiver, String name, Node from) {
    return receiver.map(value -> typeOf(value, name, from));
  }

  private Type typeOf(Value value, String name, Node from) {
    if (value instanceof Value.Root) {
      return in.globals.typeOf(name, from);
    }
    if (value instanceof Value.RecordOf record && record.fields().containsKey(name)) {
      return Objects.requireNonNull(record.fields().get(name));
    }
    List<Declaration> slots = find(value, name, from);
    if (slots.isEmpty()) {
      return typeOfUndeclared(value, name);
    }
    boolean isGeneric =
        value instanceof Value.InstanceOf instance && !instance.arguments().isEmpty();
    Type applied = isGeneric ? in.contents.documented(slots.get(0), Type.of(value)) : null;
    return applied != null
        ? applied
        : in.contents.ofAll(slots).partialIf(in.copies.isCopy(slots.get(0), value));
  }

  private Type typeOfUndeclared(Value value, String name) {
    if (value instanceof Value.TableOf table) {
      return table.value();
    }
    if (value instanceof Value.Host host && host.path().length() < LONGEST_HOST_PATH) {
      return Type.of(new Value.Host(host.path() + "." + name));
    }
    Type ancestor = in.scripts.ancestorNamed(value, name);
    if (!ancestor.isUnknown() || !in.speculates) {
      return ancestor.partial();
    }
    return in.ancestry
        .ancestorsOf(value)
        .keep(Value.Host.class::isInstance)
        .map(host -> typeOfUndeclared(host, name))
        .partial();
  }

  /** In its braces or added later, in any of its parts. */
  public List<Declaration> own(Value value, String name) {
    Value owner = value.holder();
    if (!hasSlots(owner)) {
      return List.of();
    }
    List<Value> parts = in.parts.of(owner);
    if (parts.size() == 1 && !in.mutations.mayAdd(owner, name)) {
      return literalOf(owner).getOrDefault(name, List.of());
    }
    return own.get(new Named(owner, name), () -> findOwn(parts, name));
  }

  private List<Declaration> findOwn(List<Value> parts, String name) {
    List<Declaration> found = new ArrayList<>();
    parts.forEach(part -> found.addAll(literalOf(part).getOrDefault(name, List.of())));
    Set<Declaration> all = new LinkedHashSet<>(in.parts.unreplaced(found));
    parts.forEach(part -> all.addAll(in.mutations.slotsAdded(part, name)));
    return List.copyOf(all);
  }

  /** One declaration for each own member. */
  public Collection<Declaration> allOwn(Value value) {
    Map<String, Declaration> all = new LinkedHashMap<>();
    for (Value part : hasSlots(value.holder()) ? in.parts.of(value.holder()) : List.<Value>of()) {
      literalOf(part).forEach((name, declarations) -> all.putIfAbsent(name, declarations.get(0)));
      in.mutations.slotsAdded(part).forEach(slot -> all.putIfAbsent(slot.name(), slot));
    }
    return all.values();
  }

  /** The default delegate. */
  public Map<String, List<Declaration>> builtIn(Value value, Dialect dialect) {
    RuntimeType type = value.runtimeType();
    if (type == null || value instanceof Value.EnumAt) {
      return Map.of();
    }
    String delegate = type.isNumeric() ? "number" : type.spelling();
    Declaration holder = in.library.globals(dialect).get(Declaration.HIDDEN_PREFIX + delegate);
    return holder == null ? Map.of() : LiteralMembers.membersOf(holder.document(), holder.node());
  }

  /** Whether tables, arrays or strings have such a method. */
  public boolean isBuiltInMethod(String name, Node from) {
    return Stream.of(RuntimeType.ARRAY, RuntimeType.STRING, RuntimeType.TABLE)
        .anyMatch(type -> builtIn(type, from.tree().dialect()).containsKey(name));
  }

  /**
   * Under {@code auto} a file may really be meant for another dialect than the one it is read in.
   */
  public boolean isDialectOpen(Node at) {
    return in.documentOf(at).configuration().dialect() == null;
  }

  /** The members between the braces of a table, class or enum. */
  public Map<String, List<Declaration>> literalOf(Value value) {
    return value instanceof Value.Created created && hasSlots(value)
        ? LiteralMembers.membersOf(in.documentOf(created.node()), created.node())
        : Map.of();
  }

  private static boolean hasSlots(Value value) {
    return value instanceof Value.TableAt
        || value instanceof Value.ClassAt
        || value instanceof Value.EnumAt
        || value instanceof Value.Host;
  }
}
