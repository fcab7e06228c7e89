package dev.scurry.stdlib.delegates;

import static dev.scurry.stdlib.builtin.Definition.named;
import static dev.scurry.syntax.traits.Version.V3_0;
import static dev.scurry.syntax.traits.Version.V3_1;
import static dev.scurry.syntax.traits.Version.V3_2;

import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.Values;
import dev.scurry.stdlib.builtin.Builtin;
import dev.scurry.stdlib.builtin.Definition;
import dev.scurry.stdlib.builtin.Quirks;
import dev.scurry.syntax.traits.Quirk;
import dev.scurry.vm.Arguments;
import dev.scurry.vm.SqThread;

/** The default delegate of arrays. As in C, only some methods follow a weak reference. */
enum ArrayMethod implements Builtin {
  LEN(named("len", 1, "a")),
  APPEND(named("append", 2, "a")),
  EXTEND(named("extend", 2, "aa")),
  PUSH(named("push", 2, "a")),
  POP(named("pop", 1, "a")),
  TOP(named("top", 1, "a")),
  INSERT(named("insert", 3, "an")),
  REMOVE(named("remove", 2, "an")),
  RESIZE(named("resize", -2, "an")),
  REVERSE(named("reverse", 1, "a")),
  SORT(named("sort", -1, "ac")),
  SLICE(named("slice", -1, "ann")),
  CLEAR(named("clear", 1, ".")),
  MAP(named("map", 2, "ac").since(V3_0)),
  APPLY(named("apply", 2, "ac").since(V3_0)),
  REDUCE(named("reduce", 2, "ac").since(V3_0).until(V3_1)),
  REDUCE_FROM(named("reduce", -2, "ac.").since(V3_2)),
  FILTER(named("filter", 2, "ac").since(V3_0)),
  FIND(named("find", 2, "a.").since(V3_0));

  private final Definition definition;

  ArrayMethod(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  @Override
  public Object call(Arguments arguments) {
    if (this == CLEAR) {
      return TableMethod.clear(arguments);
    }
    SqArray array = arguments.array(0);
    return switch (this) {
      case LEN -> (long) array.size();
      case POP -> pop(array);
      case TOP -> top(array);
      case REMOVE -> remove(arguments.thread, array, arguments.integer(1));
      case SLICE -> slice(array, arguments);
      case MAP -> ArrayCallbacks.map(arguments.thread, array, arguments.get(1));
      case REDUCE, REDUCE_FROM -> ArrayCallbacks.reduce(array, arguments);
      case FILTER -> ArrayCallbacks.filter(arguments.thread, array, arguments.get(1));
      case FIND -> find(arguments.thread, array, arguments.get(1));
      default -> change(array, arguments);
    };
  }

  private Object change(SqArray array, Arguments arguments) {
    switch (this) {
      case APPEND, PUSH -> array.append(arguments.get(1));
      case EXTEND -> extend(arguments.thread, array, arguments.array(1));
      case INSERT -> insert(arguments.thread, array, arguments.integer(1), arguments.get(2));
      case RESIZE -> resize(array, arguments);
      case REVERSE -> reverse(arguments.thread, array);
      // C takes a comparison only if it is the last argument.
      case SORT ->
          HeapSort.sort(arguments.thread, array, arguments.count() == 2 ? arguments.get(1) : null);
      default -> ArrayCallbacks.apply(arguments.thread, array, arguments.get(1));
    }
    return Quirks.afterChange(arguments);
  }

  private static Object pop(SqArray array) {
    if (array.size() == 0) {
      throw new ScriptError("empty array");
    }
    Object last = array.storedAt(array.size() - 1);
    array.remove(array.size() - 1);
    return last;
  }

  private static Object top(SqArray array) {
    if (array.size() == 0) {
      throw new ScriptError("top() on a empty array");
    }
    return array.storedAt(array.size() - 1);
  }

  private static Object remove(SqThread thread, SqArray array, long index) {
    if (!array.has(index)) {
      throw new ScriptError("idx out of range");
    }
    thread.spend(array.size() - index);
    Object removed = array.get((int) index);
    array.remove((int) index);
    return removed;
  }

  private static SqArray slice(SqArray array, Arguments arguments) {
    Range range =
        arguments.vm().has(Quirk.SLICE_PADS_WITH_NULL)
            ? Range.allowingEarlyStart(arguments, array.size())
            : Range.of(arguments, array.size());
    arguments.thread.spend(range.end() - range.start());
    SqArray slice = new SqArray(0);
    slice.resize(range.end() - range.start(), Null.NULL);
    for (long i = Math.max(range.start(), 0); i < range.end(); i++) {
      slice.set((int) (i - range.start()), array.get((int) i));
    }
    return slice;
  }

  private static Object find(SqThread thread, SqArray array, Object wanted) {
    for (int i = 0; i < array.size(); i++) {
      thread.poll();
      if (Values.areEqual(thread.vm.dialect, array.get(i), wanted)) {
        return (long) i;
      }
    }
    return Null.NULL;
  }

  private static void extend(SqThread thread, SqArray array, SqArray more) {
    thread.spend(more.size());
    int start = array.size();
    int count = more.size();
    array.resize((long) start + count, Null.NULL);
    for (int i = 0; i < count; i++) {
      array.set(start + i, more.storedAt(i));
    }
  }

  private static void insert(SqThread thread, SqArray array, long index, Object value) {
    if (index < 0 || index > array.size()) {
      throw new ScriptError("index out of range");
    }
    thread.spend(array.size() - index);
    array.insert((int) index, value);
  }

  private static void resize(SqArray array, Arguments arguments) {
    long size = arguments.integer(1);
    if (size < 0) {
      throw new ScriptError("resizing to negative length");
    }
    arguments.thread.spend(size - array.size());
    array.resize(size, arguments.has(2) ? arguments.get(2) : Null.NULL);
  }

  private static void reverse(SqThread thread, SqArray array) {
    thread.spend(array.size());
    for (int low = 0, high = array.size() - 1; low < high; low++, high--) {
      swap(array, low, high);
    }
  }

  static void swap(SqArray array, int first, int second) {
    Object value = array.storedAt(first);
    array.set(first, array.storedAt(second));
    array.set(second, value);
  }
}
