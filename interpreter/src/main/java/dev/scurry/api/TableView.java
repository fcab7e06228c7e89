package dev.scurry.api;

import dev.scurry.report.ValueText;
import dev.scurry.runtime.Table;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A Squirrel table's own slots as a Java map. */
final class TableView extends AbstractMap<Object, @Nullable Object> {
  final HostedMachine owner;
  final Table table;

  TableView(HostedMachine owner, Table table) {
    this.owner = owner;
    this.table = table;
  }

  @Override
  public int size() {
    return table.size();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return find(owner.conversions.toSquirrel(key)) != null;
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    return toJava(find(owner.conversions.toSquirrel(key)));
  }

  @Override
  public @Nullable Object put(Object key, @Nullable Object value) {
    return store(Conversions.requireKey(owner.conversions.toSquirrel(key)), value);
  }

  @Override
  public @Nullable Object remove(@Nullable Object key) {
    return toJava(delete(owner.conversions.toSquirrel(key)));
  }

  @Override
  public Set<Map.Entry<Object, @Nullable Object>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return table.size();
      }

      @Override
      public Iterator<Map.Entry<Object, @Nullable Object>> iterator() {
        return new Entries();
      }
    };
  }

  /** The inherited one would never end for a table that contains itself. */
  @Override
  public String toString() {
    return ValueText.oneLine(table);
  }

  private @Nullable Object store(Object key, @Nullable Object value) {
    Object previous = toJava(find(key));
    owner.edit(
        () -> {
          table.put(key, owner.conversions.toSlot(key, value));
          return table;
        });
    return previous;
  }

  private @Nullable Object delete(Object key) {
    return owner.edit(() -> Optional.ofNullable(table.remove(key))).orElse(null);
  }

  private @Nullable Object find(Object key) {
    owner.vm.occupancy.checkFree();
    return table.get(key);
  }

  private @Nullable Object toJava(@Nullable Object raw) {
    return raw == null ? null : owner.conversions.toJava(raw);
  }

  /** Goes through the keys as they were at the start, since a removal may move the others. */
  private final class Entries implements Iterator<Map.Entry<Object, @Nullable Object>> {
    private final Iterator<Object> keys;
    private @Nullable Object current;

    Entries() {
      owner.vm.occupancy.checkFree();
      List<Object> all = new ArrayList<>(table.size());
      for (int at = table.nextPosition(0); at != Table.ABSENT; at = table.nextPosition(at + 1)) {
        all.add(table.keyAt(at));
      }
      keys = all.iterator();
    }

    @Override
    public boolean hasNext() {
      return keys.hasNext();
    }

    @Override
    public Map.Entry<Object, @Nullable Object> next() {
      Object key = keys.next();
      current = key;
      return new SimpleEntry<Object, @Nullable Object>(toJava(key), toJava(find(key))) {
        @Override
        public @Nullable Object setValue(@Nullable Object value) {
          store(key, value);
          return super.setValue(value);
        }
      };
    }

    @Override
    public void remove() {
      if (current == null) {
        throw new IllegalStateException("there is no entry to remove");
      }
      delete(current);
      current = null;
    }
  }
}
