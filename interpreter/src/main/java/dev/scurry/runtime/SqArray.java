package dev.scurry.runtime;

import java.util.Arrays;

/** A growable array. Callers check indexes against {@link #size}. */
public final class SqArray extends HeapObject {
  public static final int MAX_SIZE = 1 << 28;

  private static final Object[] NO_ELEMENTS = {};

  private Object[] elements;
  private int size;

  public SqArray(int capacity) {
    elements = capacity == 0 ? NO_ELEMENTS : new Object[capacity];
  }

  /** Takes the Java array without copying it. */
  public static SqArray wrap(Object... elements) {
    SqArray array = new SqArray(0);
    array.elements = elements;
    array.size = elements.length;
    return array;
  }

  public int size() {
    return size;
  }

  public boolean has(long index) {
    return index >= 0 && index < size;
  }

  /** The element, with a weak reference followed. */
  public Object get(int index) {
    return WeakRef.follow(elements[index]);
  }

  /** The element as it was stored, which may be a weak reference. */
  public Object storedAt(int index) {
    return elements[index];
  }

  public void set(int index, Object value) {
    elements[index] = value;
  }

  public void append(Object value) {
    if (size == elements.length) {
      grow();
    }
    elements[size++] = value;
  }

  public void insert(int index, Object value) {
    append(value);
    System.arraycopy(elements, index, elements, index + 1, size - 1 - index);
    elements[index] = value;
  }

  public void remove(int index) {
    System.arraycopy(elements, index + 1, elements, index, size - 1 - index);
    elements[--size] = Null.NULL;
  }

  public void resize(long newSize, Object fill) {
    checkSize(newSize);
    if (newSize > elements.length || newSize < elements.length / 4) {
      // Growing by half at least keeps a run of small resizes linear.
      long capacity = newSize > size ? Math.max(newSize, size + (long) (size / 2)) : newSize;
      elements = Arrays.copyOf(elements, (int) Math.min(capacity, MAX_SIZE));
    }
    if (newSize > size) {
      Arrays.fill(elements, size, (int) newSize, fill);
    } else {
      Arrays.fill(elements, (int) newSize, Math.min(size, elements.length), Null.NULL);
    }
    size = (int) newSize;
  }

  /** A shallow copy of a range, in which weak references stay weak. */
  public SqArray copy(int start, int end) {
    return wrap(Arrays.copyOfRange(elements, start, end));
  }

  private void grow() {
    checkSize(size + 1L);
    elements = Arrays.copyOf(elements, Math.min(Math.max(4, size * 2), MAX_SIZE));
  }

  private static void checkSize(long size) {
    if (size < 0) {
      throw new ScriptError("negative array size: " + size);
    }
    if (size > MAX_SIZE) {
      throw new ScriptError("array too large: " + size + " elements, the limit is " + MAX_SIZE);
    }
  }

  @Override
  public Type type() {
    return Type.ARRAY;
  }
}
