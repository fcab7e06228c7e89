package dev.scurry.stdlib.delegates;

import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqString;
import dev.scurry.syntax.traits.Quirk;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.operations.Operators;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * {@code array.sort}. The sort is not stable, so the order of equal elements, and the calls that a
 * comparison function sees, follow from making exactly the C interpreter's comparisons. Its heap is
 * unusual: the children of {@code n} are {@code 2n} and {@code 2n + 1}, so the root is its own
 * child.
 */
final class HeapSort {
  private static final int LARGEST_PART = 1 << 20;

  private final SqThread thread;
  private final SqArray array;
  private final int size;
  private final @Nullable Object comparison;

  private HeapSort(SqThread thread, SqArray array, @Nullable Object comparison) {
    this.thread = thread;
    this.array = array;
    this.comparison = comparison;
    size = array.size();
  }

  static void sort(SqThread thread, SqArray array, @Nullable Object comparison) {
    if (array.size() > 1 && (comparison != null || !sortIntegers(thread, array))) {
      new HeapSort(thread, array, comparison).run();
    }
  }

  /** Equal integers can't be told apart, so a faster sort gives the same array. */
  private static boolean sortIntegers(SqThread thread, SqArray array) {
    for (int i = 0; i < array.size(); i++) {
      if (!(array.storedAt(i) instanceof Long)) {
        return false;
      }
    }
    long[] integers = new long[array.size()];
    for (int i = 0; i < integers.length; i++) {
      integers[i] = (Long) array.storedAt(i);
    }
    sortInParts(thread, integers, 0, integers.length);
    for (int i = 0; i < integers.length; i++) {
      array.set(i, integers[i]);
    }
    return true;
  }

  /** The JDK's sort cannot be interrupted, so it gets no more than it can do in a moment. */
  private static void sortInParts(SqThread thread, long[] integers, int start, int end) {
    thread.spend(end - start);
    if (end - start <= LARGEST_PART) {
      Arrays.sort(integers, start, end);
      return;
    }
    int middle = (start + end) >>> 1;
    sortInParts(thread, integers, start, middle);
    sortInParts(thread, integers, middle, end);
    long[] low = Arrays.copyOfRange(integers, start, middle);
    for (int i = 0, high = middle, to = start; i < low.length; to++) {
      integers[to] = high < end && integers[high] < low[i] ? integers[high++] : low[i++];
    }
  }

  private void run() {
    for (int root = size / 2; root >= 0; root--) {
      siftDown(root, size - 1);
    }
    for (int last = size - 1; last > 0; last--) {
      ArrayMethod.swap(array, 0, last);
      siftDown(0, last - 1);
    }
  }

  private void siftDown(int start, int last) {
    thread.poll();
    int parent = start;
    while (2 * parent <= last) {
      int left = 2 * parent;
      int larger = left == last || compare(left, left + 1) > 0 ? left : left + 1;
      if (compare(parent, larger) >= 0) {
        return;
      }
      if (larger == parent) {
        throw new ScriptError("inconsistent compare function");
      }
      ArrayMethod.swap(array, parent, larger);
      parent = larger;
    }
  }

  private long compare(int first, int second) {
    Object a = array.storedAt(first);
    Object b = array.storedAt(second);
    long order = comparison == null ? Operators.compare(thread, a, b) : ask(comparison, a, b);
    if (array.size() != size) {
      throw new ScriptError("array resized during sort operation");
    }
    return order;
  }

  private long ask(Object function, Object a, Object b) {
    Object order;
    try {
      order = thread.call2(function, thread.root, a, b);
    } catch (ScriptError error) {
      throw error.value() instanceof SqString ? error : new ScriptError("compare func failed");
    }
    if (order instanceof Number number) {
      return thread.vm.numbers.toInteger(number);
    }
    if (order instanceof Boolean isGreater && thread.vm.has(Quirk.BOOL_IS_INTEGER)) {
      return isGreater ? 1 : 0;
    }
    throw new ScriptError("numeric value expected as return value of the compare function");
  }
}
