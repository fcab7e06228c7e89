package dev.scurry.dap.value;

import dev.scurry.api.Value;
import dev.scurry.api.ValueType;
import dev.scurry.api.debug.Inspection;
import dev.scurry.api.debug.ScriptFunction;
import dev.scurry.api.debug.Variable;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Shows a value on one line. It looks only so deep and so far, so cycles and size do no harm. */
public final class Preview {
  private static final int MAX_NESTED_STRING_BYTES = 40;
  private static final int MAX_SORTED_SLOTS = 32;

  private final Probe probe;
  private final boolean isHex;
  private final int maxStringBytes;
  private final int width;
  private final int maxDepth;

  private Preview(Probe probe, boolean isHex, int maxStringBytes, int width, int maxDepth) {
    this.probe = probe;
    this.isHex = isHex;
    this.maxStringBytes = maxStringBytes;
    this.width = width;
    this.maxDepth = maxDepth;
  }

  /** For a row of a tree, which the user can open to see more. */
  public static Preview brief(Probe probe, boolean isHex) {
    return new Preview(probe, isHex, 1_000, 80, 1);
  }

  /** For the console and for log messages. */
  public static Preview wide(Probe probe, boolean isHex) {
    return new Preview(probe, isHex, 100_000, 200, 2);
  }

  /** For the clipboard. */
  public static Preview full(Probe probe, boolean isHex) {
    return new Preview(probe, isHex, 10_000_000, 1_000_000, 8);
  }

  /** What {@code type(value)} answers. */
  public static String typeOf(Value value) {
    return switch (value.type()) {
      case CLOSURE, NATIVE_CLOSURE -> "function";
      case USER_DATA, USER_POINTER -> "userdata";
      case WEAK_REF -> "weakref";
      default -> value.type().name().toLowerCase(Locale.ROOT);
    };
  }

  public String of(Value value) {
    return show(value, 0, width);
  }

  /** As {@link #of}, but a string is its own text. */
  public String plain(Value value) {
    return value.type() == ValueType.STRING ? value.asString() : of(value);
  }

  /** A key as a table literal has it: {@code name} or {@code [key]}. */
  String key(Value key) {
    return key.type() == ValueType.STRING && SquirrelText.isWord(key.asString())
        ? key.asString()
        : "[" + show(key, key.type() == ValueType.STRING ? 0 : maxDepth, width) + "]";
  }

  private String show(Value value, int depth, int room) {
    String label = probe.standInLabel(value);
    String own = label == null ? probe.ownText(value) : null;
    if (own != null) {
      return oneLine(
          own, depth == 0 ? maxStringBytes : Math.max(MAX_NESTED_STRING_BYTES, room / 2));
    }
    return label != null ? label : contents(value, depth, room);
  }

  private static String oneLine(String text, int limit) {
    return (text.length() <= limit ? text : text.substring(0, limit) + "…").replace("\n", "\\n");
  }

  private String contents(Value value, int depth, int room) {
    Inspection inside = probe.debugger.inspect(value);
    return switch (value.type()) {
      case INTEGER -> isHex ? "0x" + Long.toHexString(value.asLong()) : value.toString();
      case NULL, FLOAT, BOOL -> value.toString();
      case STRING ->
          SquirrelText.quoted(
              value.asBytes(),
              depth == 0 ? maxStringBytes : Math.max(MAX_NESTED_STRING_BYTES, room / 2));
      case ARRAY -> elements(inside.elements(), depth, room);
      case TABLE -> slots(sortedIfFew(inside.members()), depth, room);
      case INSTANCE -> instance(inside, depth, room);
      case CLASS -> named("class", inside);
      case CLOSURE -> named("function", inside) + parameters(inside.function());
      case NATIVE_CLOSURE -> named("native function", inside);
      case GENERATOR, THREAD -> named(typeOf(value), inside) + " (" + inside.status() + ")";
      case WEAK_REF ->
          depth > maxDepth
              ? "weakref"
              : "weakref to " + valueOf(inside.links().get(0), depth + 1, room);
      case USER_DATA, USER_POINTER -> "userdata";
    };
  }

  private String instance(Inspection inside, int depth, int room) {
    String name = Objects.requireNonNullElse(inside.name(), "instance");
    List<Variable> fields =
        inside.members().stream().filter(member -> member.kind() == Variable.Kind.SLOT).toList();
    List<Variable> bytes = inside.elements();
    return name
        + " "
        + (bytes.isEmpty() ? slots(fields, depth, room) : elements(bytes, depth, room));
  }

  private String elements(List<Variable> elements, int depth, int room) {
    return list("[", elements, "]", depth, room, (each, left) -> valueOf(each, depth + 1, left));
  }

  private String slots(List<Variable> slots, int depth, int room) {
    return list(
        "{",
        slots,
        "}",
        depth,
        room,
        (slot, left) -> shortened(key(slot.key())) + " = " + valueOf(slot, depth + 1, left));
  }

  private interface Item {
    String show(Variable variable, int room);
  }

  /** A list that is cut short ends with its whole length. */
  private String list(
      String open, List<Variable> items, String close, int depth, int room, Item item) {
    StringJoiner text = new StringJoiner(", ", open, close);
    int shown = 0;
    while (shown < items.size() && depth < maxDepth && text.length() < room) {
      text.add(item.show(items.get(shown++), room - text.length()));
    }
    if (shown == items.size()) {
      return text.toString();
    }
    return text.add("…") + (depth == 0 ? " (" + items.size() + ")" : "");
  }

  private static List<Variable> sortedIfFew(List<Variable> slots) {
    return slots.size() <= MAX_SORTED_SLOTS ? Rows.sorted(slots) : slots;
  }

  private String valueOf(Variable variable, int depth, int room) {
    Value value = variable.get();
    return value == null ? "null" : show(value, depth, room);
  }

  private String shortened(String key) {
    return key.length() <= width ? key : key.substring(0, width) + "…";
  }

  private static String named(String kind, Inspection inside) {
    String name = inside.name();
    return name == null || name.startsWith("<") ? kind : kind + " " + name;
  }

  private static String parameters(@Nullable ScriptFunction function) {
    return function == null ? "" : "(" + String.join(", ", function.parameters()) + ")";
  }
}
