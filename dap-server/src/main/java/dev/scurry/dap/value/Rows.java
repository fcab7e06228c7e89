package dev.scurry.dap.value;

import dev.scurry.api.Value;
import dev.scurry.api.ValueType;
import dev.scurry.api.debug.Debugger;
import dev.scurry.api.debug.Inspection;
import dev.scurry.api.debug.StackFrame;
import dev.scurry.api.debug.Variable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides what the variables view shows under each scope and each value. */
public final class Rows {
  /** A table with more slots is paged like an array, in its own order. */
  private static final int MAX_SORTED_SLOTS = 1_000;

  private static final int MAX_KEY_BYTES = 200;
  private static final String ROOT = "::";

  private static final Comparator<Value> KEY_ORDER =
      Comparator.comparing(Value::type)
          .thenComparingLong(key -> key.type() == ValueType.INTEGER ? key.asLong() : 0)
          .thenComparing(
              key -> key.type() == ValueType.STRING ? key.asString() : "",
              String.CASE_INSENSITIVE_ORDER);

  private final Debugger debugger;
  private final Preview preview;

  public Rows(Probe probe) {
    debugger = probe.debugger;
    // A client names a row to change it, so the name must not depend on script code.
    preview = Preview.brief(probe.passive(), false);
  }

  /** The frame's locals, after any rows that the debugger adds. */
  public Branch locals(StackFrame frame, List<Row> added) {
    List<Row> rows = new ArrayList<>(added);
    rows.addAll(declared(frame.locals(), Set.of(), true));
    // Every file has a vargv that it did not ask for, and that mostly holds nothing.
    if (frame.function() != null && frame.function().isTopLevel()) {
      rows.removeIf(row -> row.name().equals("vargv") && of(row.value(), null).isEmpty());
    }
    return new Branch(List.of(), rows);
  }

  public Branch freeVariables(StackFrame frame) {
    Set<String> hidden = new HashSet<>();
    frame.locals().forEach(local -> hidden.add(local.key().toString()));
    return new Branch(List.of(), declared(frame.freeVariables(), hidden, true));
  }

  public Branch self(StackFrame frame) {
    Value self = frame.self();
    if (self.equals(debugger.globals(frame))) {
      return globals(frame, false);
    }
    String path = frame.function() == null ? null : "this";
    Branch members = of(self, path);
    return members.isEmpty() && self.type() != ValueType.TABLE
        ? new Branch(List.of(), List.of(new Row("this", self, null, path)))
        : members;
  }

  /** The slots of the root table that are built in, or the others. */
  public Branch globals(StackFrame frame, boolean builtIn) {
    Inspection root = debugger.inspect(debugger.globals(frame));
    List<Variable> slots =
        root.members().stream().filter(slot -> debugger.isBuiltIn(slot) == builtIn).toList();
    return slots(slots, builtIn ? List.of() : root.links(), ROOT);
  }

  public Branch constants() {
    return slots(debugger.inspect(debugger.constants()).members(), List.of(), null);
  }

  /** The children of a value that {@code path} leads to. */
  public Branch of(Value value, @Nullable String path) {
    Inspection inside = debugger.inspect(value);
    if (value.type() == ValueType.TABLE) {
      return slots(inside.members(), inside.links(), path);
    }
    List<Row> named = new ArrayList<>();
    if (value.type() == ValueType.CLOSURE || value.type() == ValueType.GENERATOR) {
      named.addAll(declared(inside.members(), Set.of(), false));
    } else {
      for (Variable member : inside.members()) {
        // An instance's methods are found under its class.
        if (value.type() == ValueType.CLASS || member.kind() == Variable.Kind.SLOT) {
          named.add(slot(member, member.isWritable() ? path : null));
        }
      }
    }
    inside.links().forEach(link -> named.add(link(link)));
    distinguish(named);
    return new Branch(lazily(inside.elements(), path), named);
  }

  static List<Variable> sorted(List<Variable> slots) {
    return slots.stream().sorted(Comparator.comparing(Variable::key, KEY_ORDER)).toList();
  }

  private Branch slots(List<Variable> slots, List<Variable> links, @Nullable String path) {
    List<Row> linkRows = links.stream().map(Rows::link).toList();
    if (slots.size() > MAX_SORTED_SLOTS) {
      return new Branch(lazily(slots, path), linkRows);
    }
    // Most tables on show are never opened, and all that is asked of them is their size.
    return new Branch(
        List.of(),
        new AbstractList<>() {
          private final List<Row> rows = new ArrayList<>();

          @Override
          public Row get(int index) {
            if (rows.isEmpty()) {
              rows.addAll(lazily(sorted(slots), path));
              rows.addAll(linkRows);
              distinguish(rows);
            }
            return rows.get(index);
          }

          @Override
          public int size() {
            return slots.size() + links.size();
          }
        });
  }

  /** Of several variables with one name, code sees only the last, and none that is hidden. */
  private List<Row> declared(List<Variable> variables, Set<String> hidden, boolean isInScope) {
    Set<String> taken = new HashSet<>(hidden);
    List<Row> rows = new ArrayList<>();
    for (int i = variables.size() - 1; i >= 0; i--) {
      Variable variable = variables.get(i);
      String name = preview.key(variable.key());
      boolean isVisible = taken.add(name);
      String path = isVisible && isInScope && SquirrelText.isWord(name) ? name : null;
      rows.add(0, row(isVisible ? name : name + " (shadowed)", variable, path));
    }
    distinguish(rows);
    return rows;
  }

  private Row slot(Variable slot, @Nullable String owner) {
    return row(preview.key(slot.key()), slot, owner == null ? null : pathTo(owner, slot.key()));
  }

  private static Row link(Variable link) {
    return row("(" + link.key() + ")", link, null);
  }

  private static Row row(String name, Variable variable, @Nullable String path) {
    return new Row(name, Objects.requireNonNull(variable.get()), variable, path);
  }

  private static @Nullable String pathTo(String owner, Value key) {
    boolean isRoot = owner.equals(ROOT);
    if (key.type() == ValueType.STRING && SquirrelText.isName(key.asString())) {
      return owner + (isRoot ? "" : ".") + key.asString();
    }
    String literal =
        switch (key.type()) {
          case INTEGER, FLOAT, BOOL -> key.toString();
          case STRING ->
              key.size() <= MAX_KEY_BYTES
                  ? SquirrelText.quoted(key.asBytes(), MAX_KEY_BYTES)
                  : null;
          default -> null;
        };
    // How many digits \x takes depends on the dialect, so such a key has no sure spelling.
    return literal == null || literal.contains("\\x")
        ? null
        : (isRoot ? "getroottable()" : owner) + "[" + literal + "]";
  }

  /** A client names the row that it wants to change, so no two may have one name. */
  private static void distinguish(List<Row> rows) {
    Map<String, Integer> counts = new HashMap<>();
    rows.replaceAll(
        row -> {
          int count = counts.merge(row.name(), 1, Integer::sum);
          return count == 1
              ? row
              : new Row(row.name() + " #" + count, row.value(), row.variable(), row.path());
        });
  }

  private List<Row> lazily(List<Variable> slots, @Nullable String owner) {
    return new AbstractList<>() {
      @Override
      public Row get(int index) {
        return slot(slots.get(index), owner);
      }

      @Override
      public int size() {
        return slots.size();
      }
    };
  }
}
