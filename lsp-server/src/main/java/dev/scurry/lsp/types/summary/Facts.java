package dev.scurry.lsp.types.summary;

import dev.scurry.syntax.Node;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * The facts of some units of code, at offsets that survive edits elsewhere. A large project has a
 * million of them, so a fact is no object, but a number into the columns here.
 */
final class Facts {
  /** Ends each chain of facts. */
  static final int NONE = 0;

  private static final int[] NO_KEYS = {NONE};
  private static final int RELATIONS = Relation.values().length;
  private static final int CHARACTERS_PER_FACT = 12;

  /** For each relation, a hash table with the last fact of each key. It is at most half full. */
  private final int[][] tables = new int[RELATIONS][];

  private final int[] keyCounts = new int[RELATIONS];

  /** The first fact of each unit, and then their count. */
  private final int[] firsts;

  private byte[] relations = {};
  private String[] keys = {};
  private String[] details = {};
  private int[] units = {};
  private int[] offsets = {};
  private int[] previous = {};
  private int count = NONE + 1;

  // The unit that is being read.
  private int unit;
  private int unitStart;

  Facts(List<Node> code) {
    Arrays.fill(tables, NO_KEYS);
    firsts = new int[code.size() + 1];
    resize(count + code.stream().mapToInt(Units::ownWidthOf).sum() / CHARACTERS_PER_FACT);
    FactReader reader = new FactReader(this);
    for (; unit < code.size(); unit++) {
      Node node = code.get(unit);
      firsts[unit] = count;
      unitStart = node.fullStart();
      reader.read(node, !Units.isCut(node));
    }
    firsts[unit] = count;
    resize(count);
  }

  int unitCount() {
    return unit;
  }

  /** The last fact with that key, from which {@link #before} leads to the others. */
  int last(Relation relation, String key) {
    int[] table = tables[relation.ordinal()];
    return table[slotOf(key, table)];
  }

  int before(int fact) {
    return previous[fact];
  }

  /** Gives the {@link #last} fact of each key. */
  void forEachKey(Relation relation, IntConsumer action) {
    for (int fact : tables[relation.ordinal()]) {
      if (fact != NONE) {
        action.accept(fact);
      }
    }
  }

  /** The facts of a unit are those from its first up to the next unit's. */
  int firstOf(int index) {
    return firsts[index];
  }

  boolean isOf(int fact, Relation relation) {
    return relations[fact] == relation.ordinal();
  }

  String key(int fact) {
    return keys[fact];
  }

  String detail(int fact) {
    return details[fact];
  }

  /** The index of its unit, among those that were read. */
  int unit(int fact) {
    return units[fact];
  }

  /** Where its token starts within that unit. */
  int offset(int fact) {
    return offsets[fact];
  }

  void add(Relation relation, String key, Node token, String detail) {
    if (count == keys.length) {
      resize(2 * count);
    }
    int[] table = tableWithRoom(relation.ordinal());
    int slot = slotOf(key, table);
    keyCounts[relation.ordinal()] += table[slot] == NONE ? 1 : 0;
    relations[count] = (byte) relation.ordinal();
    keys[count] = key;
    details[count] = detail;
    units[count] = unit;
    offsets[count] = token.start() - unitStart;
    previous[count] = table[slot];
    table[slot] = count++;
  }

  private int slotOf(String key, int[] table) {
    int mask = table.length - 1;
    // Names that differ only in a number would else fill runs of slots.
    int slot = ((key.hashCode() * 0x9E3779B1) >>> 10) & mask;
    while (table[slot] != NONE && !key.equals(keys[table[slot]])) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private int[] tableWithRoom(int relation) {
    int[] table = tables[relation];
    if (2 * (keyCounts[relation] + 1) > table.length) {
      int[] larger = new int[Math.max(8, 2 * table.length)];
      for (int fact : table) {
        if (fact != NONE) {
          larger[slotOf(keys[fact], larger)] = fact;
        }
      }
      tables[relation] = larger;
    }
    return tables[relation];
  }

  private void resize(int capacity) {
    relations = Arrays.copyOf(relations, capacity);
    keys = Arrays.copyOf(keys, capacity);
    details = Arrays.copyOf(details, capacity);
    units = Arrays.copyOf(units, capacity);
    offsets = Arrays.copyOf(offsets, capacity);
    previous = Arrays.copyOf(previous, capacity);
  }
}
