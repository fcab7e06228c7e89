package dev.scurry.stdlib.delegates;

import dev.scurry.runtime.Closure;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.Signature;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.Values;
import dev.scurry.syntax.traits.Quirk;
import dev.scurry.vm.Arguments;
import dev.scurry.vm.NativeFunction;
import dev.scurry.vm.SqThread;

/**
 * The array methods that call a function for each element. They take as many steps as the array had
 * elements at first; if the function shortens it, the last element that was read stands in.
 */
final class ArrayCallbacks {
  /** What a function gets at most: {@code this}, the element, its index and the array. */
  private static final int FULL_ARITY = 4;

  private ArrayCallbacks() {}

  static SqArray map(SqThread thread, SqArray array, Object function) {
    SqArray results = new SqArray(0);
    results.resize(array.size(), Null.NULL);
    mapInto(results, thread, array, function);
    return results;
  }

  static void apply(SqThread thread, SqArray array, Object function) {
    mapInto(array, thread, array, function);
  }

  static SqArray filter(SqThread thread, SqArray array, Object test) {
    SqArray kept = new SqArray(0);
    Object element = Null.NULL;
    for (int i = 0, size = array.size(); i < size; i++) {
      element = next(thread, array, i, element);
      if (Values.isTrue(thread.call2(test, array, (long) i, element))) {
        kept.append(element);
      }
    }
    return kept;
  }

  static Object reduce(SqArray array, Arguments arguments) {
    boolean hasStart = arguments.has(2);
    if (!hasStart && array.size() == 0) {
      return Null.NULL;
    }
    Object function = arguments.get(1);
    Object result = hasStart ? arguments.get(2) : array.get(0);
    Object element = Null.NULL;
    for (int i = hasStart ? 0 : 1, size = array.size(); i < size; i++) {
      element = next(arguments.thread, array, i, element);
      result = arguments.thread.call2(function, array, result, element);
    }
    return result;
  }

  private static void mapInto(SqArray results, SqThread thread, SqArray array, Object function) {
    int arity = thread.vm.has(Quirk.MAP_PASSES_INDEX) ? arityOf(function) : 2;
    Object element = Null.NULL;
    for (int i = 0, size = array.size(); i < size; i++) {
      element = next(thread, array, i, element);
      Object result =
          switch (arity) {
            case 2 -> thread.call(function, array, element);
            case 3 -> thread.call2(function, array, element, (long) i);
            case FULL_ARITY -> thread.call(function, array, element, (long) i, array);
            // With any other count, C mistakes the array for the function.
            default -> throw new ScriptError("attempt to call 'array'");
          };
      if (results.has(i)) {
        results.set(i, result);
      }
    }
  }

  private static Object next(SqThread thread, SqArray array, int index, Object previous) {
    // Calling a native function doesn't poll.
    thread.poll();
    return array.has(index) ? array.get(index) : previous;
  }

  /** The number of parameters, {@code this} and {@code vargv} included. */
  private static int arityOf(Object function) {
    if (function instanceof Closure closure) {
      Signature signature = closure.prototype.signature;
      return 1 + signature.parameters().size() + (signature.isVariadic() ? 1 : 0);
    }
    int count = ((NativeFunction) function).check.count();
    return count > 0 ? count : FULL_ARITY;
  }
}
