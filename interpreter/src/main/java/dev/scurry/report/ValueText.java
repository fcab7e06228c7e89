package dev.scurry.report;

import dev.scurry.runtime.HeapObject;
import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Member;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Shows a value much as it would be written in a script. However large it is, the text is not. */
public final class ValueText {
  private static final int MAX_DEPTH = 6;
  private static final int LINE_WIDTH = 80;
  private static final String INDENT = "  ";

  private final int width;
  private final int maxPerContainer;
  private final int maxStringBytes;

  /** How many more elements may be shown, in all containers together. */
  private int budget;

  /** The containers around the value that is being written. */
  private final List<Object> enclosing = new ArrayList<>();

  private ValueText(int width, int maxPerContainer, int maxStringBytes) {
    this.width = width;
    this.maxPerContainer = maxPerContainer;
    this.maxStringBytes = maxStringBytes;
    budget = 10 * maxPerContainer;
  }

  /** For a message. */
  public static String oneLine(Object value) {
    return new ValueText(Integer.MAX_VALUE, 20, 200).write(value);
  }

  /** For a prompt: with more of the value, and with line breaks where it is wide. */
  public static String indented(Object value) {
    return new ValueText(LINE_WIDTH, 100, 10_000).write(value);
  }

  private String write(Object value) {
    if (!(value instanceof SqArray
        || value instanceof Table
        || value instanceof SqClass
        || value instanceof Instance)) {
      return AtomText.of(value, maxStringBytes);
    }
    if (enclosing.contains(value)) {
      return "<cycle>";
    }
    enclosing.add(value);
    String text = value instanceof SqArray array ? array(array) : slots((HeapObject) value);
    enclosing.remove(enclosing.size() - 1);
    return text;
  }

  private String array(SqArray array) {
    List<String> items = new ArrayList<>();
    while (items.size() < array.size() && takeRoom(items)) {
      items.add(write(array.get(items.size())));
    }
    return layOut("[", items, array.size(), "]");
  }

  private String slots(HeapObject container) {
    List<String> items = new ArrayList<>();
    int total =
        container instanceof Table table ? addSlots(table, items) : addMembers(container, items);
    // The order of a table means nothing, and a sorted one is easier to search.
    Collections.sort(items);
    return layOut(container instanceof Table ? "{" : container.type() + " {", items, total, "}");
  }

  private int addSlots(Table table, List<String> items) {
    int at = table.nextPosition(0);
    for (; at != Table.ABSENT && takeRoom(items); at = table.nextPosition(at + 1)) {
      items.add(slot(table.keyAt(at), table.valueAt(at)));
    }
    return table.size();
  }

  /** Adds all members of a class, or the fields of an instance; returns how many there are. */
  private int addMembers(HeapObject container, List<String> items) {
    Instance instance = container instanceof Instance it ? it : null;
    SqClass type = instance != null ? instance.owner : (SqClass) container;
    int total = 0;
    for (int at = type.nextPosition(0); at != Table.ABSENT; at = type.nextPosition(at + 1)) {
      Member member = type.memberAt(at);
      if (instance == null || member.isField()) {
        total++;
        if (takeRoom(items)) {
          Object value = instance == null ? type.value(member) : instance.value(member);
          items.add(slot(type.keyAt(at), value));
        }
      }
    }
    return total;
  }

  private String slot(Object key, Object value) {
    return (AtomText.isName(key) ? key.toString() : "[" + write(key) + "]") + " = " + write(value);
  }

  private boolean takeRoom(List<String> items) {
    boolean hasRoom = budget > 0 && items.size() < maxPerContainer && enclosing.size() <= MAX_DEPTH;
    budget -= hasRoom ? 1 : 0;
    return hasRoom;
  }

  private String layOut(String open, List<String> items, int total, String close) {
    if (items.size() < total) {
      items.add("... " + (total - items.size()) + " more");
    }
    String flat = open + String.join(", ", items) + close;
    int room = width - INDENT.length() * enclosing.size();
    if (flat.length() <= room && flat.indexOf('\n') < 0) {
      return flat;
    }
    String body = open.equals("[") ? filled(items, room) : String.join(",\n", items);
    return open + "\n" + body.indent(INDENT.length()) + close;
  }

  /** Puts as many elements on each line as fit. */
  private static String filled(List<String> items, int room) {
    StringBuilder text = new StringBuilder(items.get(0));
    for (String item : items.subList(1, items.size())) {
      int used = text.length() - text.lastIndexOf("\n");
      boolean fits = used + item.length() + 2 <= room && item.indexOf('\n') < 0;
      text.append(fits ? ", " : ",\n").append(item);
    }
    return text.toString();
  }
}
