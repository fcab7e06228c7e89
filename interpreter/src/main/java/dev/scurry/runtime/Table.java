package dev.scurry.runtime;

import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.traits.Behaviour;
import org.jspecify.annotations.Nullable;

/**
 * A hash table whose entries sit at the same positions as in the C interpreter, so that {@code
 * foreach} visits them in the same order.
 *
 * <p>An entry goes to its home, the position that its hash names. If that is taken, one of the two
 * entries moves to the highest spare position, and links lead to it from its home.
 *
 * <p>Tables made by one literal start with the same keys and links, so they share those two arrays
 * until a key is added or removed.
 */
public final class Table extends Delegating {
  public static final int ABSENT = -1;

  private static final int MIN_CAPACITY = 4;
  private static final int MAX_CAPACITY = 1 << 28;

  private final boolean legacyHash;
  private final boolean narrowHash;
  private @Nullable Object[] keys;
  private Object[] values;

  /** For each position, one more than the next position of its chain; zero ends the chain. */
  private int[] links;

  /** The {@link SqString#sketch}es of the keys, so that a site need not search for most others. */
  private long sketches;

  private boolean sharesLayout;
  private int size;

  /** A position that is neither used nor linked onward. It only moves down. */
  private int spare;

  /** An empty table with room for {@code expected} entries, which affects their order. */
  public Table(Dialect dialect, int expected) {
    this(dialect.has(Behaviour.LEGACY_STRING_HASH), dialect.has(Behaviour.INT32), expected);
  }

  private Table(boolean legacyHash, boolean narrowHash, int expected) {
    this.narrowHash = narrowHash;
    this.legacyHash = legacyHash;
    allocate(expected <= MIN_CAPACITY ? MIN_CAPACITY : Integer.highestOneBit(expected - 1) << 1);
  }

  private Table(Table template) {
    legacyHash = template.legacyHash;
    narrowHash = template.narrowHash;
    keys = template.keys;
    links = template.links;
    values = new Object[keys.length];
    sharesLayout = true;
    sketches = template.sketches;
    size = template.size;
    spare = template.spare;
  }

  /**
   * A table with this one's keys and no values yet: the caller must {@link #setAt} each of them.
   * This table must never change again.
   */
  public Table instantiate() {
    return new Table(this);
  }

  /** A shallow copy with the same delegate, whose entries may lie in another order. */
  public Table copy() {
    Table copy = new Table(legacyHash, narrowHash, keys.length);
    copy.putAll(keys, values);
    copy.setDelegate(delegate());
    return copy;
  }

  public int size() {
    return size;
  }

  /** The table's own value for the key, with a weak reference followed. */
  public @Nullable Object get(Object key) {
    int position = find(key);
    return position == ABSENT ? null : valueAt(position);
  }

  /** Changes an existing entry; returns false if there is none. */
  public boolean set(Object key, Object value) {
    int position = find(key);
    if (position != ABSENT) {
      values[position] = value;
    }
    return position != ABSENT;
  }

  /** Adds or changes an entry. The key is not Squirrel's null. */
  public void put(Object key, Object value) {
    int position = find(key);
    if (position == ABSENT) {
      add(key, value);
    } else {
      values[position] = value;
    }
  }

  /** Removes an entry and returns its value, if there was one. */
  public @Nullable Object remove(Object key) {
    int position = find(key);
    if (position == ABSENT) {
      return null;
    }
    Object value = valueAt(position);
    ownLayout();
    // The link stays, as later entries of the chain are still reached through it.
    keys[position] = null;
    values[position] = Null.NULL;
    size--;
    if (fittingCapacity() != keys.length) {
      rebuild();
    }
    return value;
  }

  public void clear() {
    size = 0;
    allocate(fittingCapacity());
  }

  /** The position of the key, or {@link #ABSENT}. */
  public int find(Object key) {
    if (key instanceof SqString string) {
      return findString(string);
    }
    if (key instanceof Long integer) {
      return findInteger(integer);
    }
    int position = home(key);
    while (position != ABSENT && !key.equals(keys[position])) {
      position = links[position] - 1;
    }
    return position;
  }

  public int findInteger(long key) {
    int position = (int) key & (keys.length - 1);
    while (position != ABSENT && !(keys[position] instanceof Long other && other == key)) {
      position = links[position] - 1;
    }
    return position;
  }

  public int findString(SqString key) {
    int hash = cachedHash(key);
    int position = (narrowHash ? key.narrowHash(legacyHash) : hash) & (keys.length - 1);
    while (position != ABSENT) {
      if (keys[position] instanceof SqString other
          && (other == key || (cachedHash(other) == hash && other.equals(key)))) {
        break;
      }
      position = links[position] - 1;
    }
    return position;
  }

  public @Nullable Object get(Site site) {
    int position = find(site);
    return position == ABSENT ? null : valueAt(position);
  }

  /** Changes an existing entry; returns false if there is none. */
  public boolean set(Site site, Object value) {
    int position = find(site);
    if (position != ABSENT) {
      values[position] = value;
    }
    return position != ABSENT;
  }

  /** Finds the site's key, at once if it is where the site last saw it. */
  private int find(Site site) {
    if (matches(site)) {
      return site.hint;
    }
    return mayHave(site) ? findAndRemember(site) : ABSENT;
  }

  boolean mayHave(Site site) {
    return (sketches & site.sketch) != 0;
  }

  /** The value for the site's key, only if that is where the site last saw it. */
  public @Nullable Object cached(Site site) {
    return matches(site) ? valueAt(site.hint) : null;
  }

  /** Changes an entry, only if it is where the site last saw it. */
  public boolean setCached(Site site, Object value) {
    if (!matches(site)) {
      return false;
    }
    values[site.hint] = value;
    return true;
  }

  private boolean matches(Site site) {
    return site.hint < keys.length && keys[site.hint] == site.key;
  }

  private int findAndRemember(Site site) {
    int position = findString(site.key);
    if (position != ABSENT) {
      site.hint = position;
      site.home = Site.Home.TABLE;
      // An equal key that was built at run time gives way to the one that sites recognise.
      keys[position] = site.key;
    }
    return position;
  }

  /** The first position from {@code start} on that holds an entry, or {@link #ABSENT}. */
  public int nextPosition(int start) {
    for (int position = start; position < keys.length; position++) {
      if (keys[position] != null) {
        return position;
      }
    }
    return ABSENT;
  }

  public Object keyAt(int position) {
    Object key = keys[position];
    return key == null ? Null.NULL : key;
  }

  public Object valueAt(int position) {
    return WeakRef.follow(values[position]);
  }

  /** The value as it was stored, which may be a weak reference. */
  public Object storedAt(int position) {
    return values[position];
  }

  public void setAt(int position, Object value) {
    values[position] = value;
  }

  private void add(Object key, Object value) {
    if (spare < 0) {
      rebuild(); // The last attempt ran out of memory.
    }
    ownLayout();
    int position = makeRoom(home(key));
    keys[position] = key;
    sketches |= key instanceof SqString name ? name.sketch() : 0;
    values[position] = value;
    while (spare >= 0 && (keys[spare] != null || links[spare] != 0)) {
      spare--;
    }
    if (spare < 0) {
      // The new entry is in place but not counted yet: C picks the next capacity at this point.
      rebuild();
    } else {
      size++;
    }
  }

  /** Returns an unused position that a search from {@code home} reaches. */
  private int makeRoom(int home) {
    Object resident = keys[home];
    if (resident == null) {
      return home;
    }
    links[spare] = links[home];
    if (home < spare || home(resident) == home) {
      links[home] = spare + 1;
      return spare;
    }
    int previous = home(resident);
    while (links[previous] != home + 1) {
      previous = links[previous] - 1;
    }
    links[previous] = spare + 1;
    keys[spare] = resident;
    values[spare] = values[home];
    links[home] = 0;
    return home;
  }

  /** Doubles when three quarters full, and halves when only a quarter is used. */
  private int fittingCapacity() {
    int capacity = keys.length;
    if (size >= capacity - capacity / 4) {
      return capacity * 2;
    }
    return size <= capacity / 4 && capacity > MIN_CAPACITY ? capacity / 2 : capacity;
  }

  private void rebuild() {
    @Nullable Object[] oldKeys = keys;
    Object[] oldValues = values;
    allocate(fittingCapacity());
    size = 0;
    putAll(oldKeys, oldValues);
  }

  private void putAll(@Nullable Object[] newKeys, Object[] newValues) {
    for (int i = 0; i < newKeys.length; i++) {
      Object key = newKeys[i];
      if (key != null) {
        add(key, newValues[i]);
      }
    }
  }

  private void allocate(int capacity) {
    if (capacity > MAX_CAPACITY) {
      throw new OutOfMemoryError("table");
    }
    // Nothing is assigned until all three exist, so running out of memory loses no entry.
    @Nullable Object[] newKeys = new Object[capacity];
    Object[] newValues = new Object[capacity];
    links = new int[capacity];
    keys = newKeys;
    values = newValues;
    sketches = 0;
    sharesLayout = false;
    spare = capacity - 1;
  }

  private void ownLayout() {
    if (sharesLayout) {
      keys = keys.clone();
      links = links.clone();
      sharesLayout = false;
    }
  }

  private int home(Object key) {
    return hashOf(key) & (keys.length - 1);
  }

  public int hashOf(Object key) {
    if (key instanceof SqString string) {
      return narrowHash ? string.narrowHash(legacyHash) : cachedHash(string);
    }
    if (key instanceof Number number) {
      return narrowHash ? Numbers.toInt32(number) : (int) Values.toInteger(number);
    }
    if (key instanceof Boolean bool) {
      return bool ? 1 : 0;
    }
    return key.hashCode();
  }

  private int cachedHash(SqString key) {
    return legacyHash ? key.legacyHash() : key.hashCode();
  }

  @Override
  public Type type() {
    return Type.TABLE;
  }
}
