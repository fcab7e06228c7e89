package dev.scurry.api;

import dev.scurry.runtime.HeapObject;
import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.runtime.UserData;
import dev.scurry.runtime.UserPointer;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Carries out {@link Squirrel#valueOf} and {@link Value#toJava}. */
final class Conversions {
  private final HostedMachine machine;

  Conversions(HostedMachine machine) {
    this.machine = machine;
  }

  @Nullable Object toJava(Object raw) {
    if (raw instanceof SqString) {
      return raw.toString();
    }
    if (raw instanceof Table table) {
      return new TableView(machine, table);
    }
    if (raw instanceof SqArray array) {
      return new ArrayView(machine, array);
    }
    if (raw instanceof UserPointer || raw instanceof UserData) {
      return carriedBy(raw);
    }
    if (raw instanceof HeapObject) {
      return machine.wrap(raw);
    }
    return raw == Null.NULL ? null : raw;
  }

  /** The host's object within a value, if it has one. */
  static @Nullable Object carriedBy(Object raw) {
    if (raw instanceof UserPointer pointer) {
      return pointer.target;
    }
    if (raw instanceof UserData data) {
      return data.payload;
    }
    return raw instanceof Instance instance ? HostObject.objectIn(instance.hostData) : null;
  }

  /** As {@link #toSquirrel}, but a function takes its name from the key that it is stored under. */
  Object toSlot(Object key, @Nullable Object java) {
    return java instanceof HostFunction function && key instanceof SqString name && !hasClass(java)
        ? Natives.of(machine, name, function)
        : toSquirrel(java);
  }

  Object toSquirrel(@Nullable Object java) {
    if (java == null) {
      return Null.NULL;
    }
    return needsCopying(java) ? new Copy().of(java) : withoutCopying(java);
  }

  Object[] toSquirrel(@Nullable Object[] arguments) {
    Object[] values = new Object[arguments.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = toSquirrel(arguments[i]);
    }
    return values;
  }

  static Object requireKey(Object key) {
    if (key == Null.NULL) {
      throw new IllegalArgumentException("null cannot be the key of a table");
    }
    return key;
  }

  private boolean hasClass(Object java) {
    return machine.classes != null && machine.classes.covers(java);
  }

  private boolean needsCopying(Object java) {
    if (java instanceof Map || java instanceof Collection) {
      return !(java instanceof TableView || java instanceof ArrayView || hasClass(java));
    }
    return java.getClass().isArray() && !(java instanceof byte[] || hasClass(java));
  }

  private Object withoutCopying(Object java) {
    if (java instanceof Value value) {
      return owned(value.owner, value.raw);
    }
    HostClasses classes = machine.classes;
    if (classes != null && classes.covers(java)) {
      return machine.edit(() -> classes.instanceFor(java));
    }
    if (java instanceof Number number) {
      return number(number);
    }
    if (java instanceof CharSequence || java instanceof Character) {
      return SqString.of(java.toString());
    }
    if (java instanceof Boolean bool) {
      // The VM tells bools by identity, and reflection or deserialization can make others.
      return bool ? Boolean.TRUE : Boolean.FALSE;
    }
    if (java instanceof byte[] bytes) {
      return SqString.wrap(bytes.clone());
    }
    if (java instanceof TableView view) {
      return owned(view.owner, view.table);
    }
    if (java instanceof ArrayView view) {
      return owned(view.owner, view.array);
    }
    if (java instanceof HostFunction function) {
      return Natives.of(machine, null, function);
    }
    if (java instanceof StackFunction function) {
      return Natives.of(machine, function, new Object[0]);
    }
    return new UserPointer(java);
  }

  private Object number(Number number) {
    if (number instanceof Long
        || number instanceof Integer
        || number instanceof Short
        || number instanceof Byte
        || number instanceof AtomicInteger
        || number instanceof AtomicLong) {
      return machine.vm.numbers.integer(number.longValue());
    }
    if (number instanceof BigInteger integer) {
      return machine.vm.numbers.integer(integer.longValueExact());
    }
    return machine.vm.numbers.toReal(number);
  }

  private Object owned(@Nullable HostedMachine owner, Object raw) {
    if (owner != machine && raw instanceof HeapObject) {
      throw new IllegalArgumentException(
          "this " + ValueType.of(raw).description() + " belongs to another VM");
    }
    return raw;
  }

  /** Copies collections without recursion, so that they may be deep or contain themselves. */
  private final class Copy {
    private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>();
    private final Deque<Object> unfilled = new ArrayDeque<>();

    Object of(Object java) {
      Object copy = element(java);
      while (!unfilled.isEmpty()) {
        fill(unfilled.remove());
      }
      return copy;
    }

    private Object element(@Nullable Object java) {
      if (java == null || !needsCopying(java)) {
        return toSquirrel(java);
      }
      Object copy = copies.get(java);
      if (copy == null) {
        copy = java instanceof Map ? machine.vm.newTable() : new SqArray(0);
        copies.put(java, copy);
        unfilled.add(java);
      }
      return copy;
    }

    private void put(Table table, Object key, @Nullable Object value) {
      table.put(key, value instanceof HostFunction ? toSlot(key, value) : element(value));
    }

    private void fill(Object java) {
      Object copy = element(java);
      if (java instanceof Map<?, ?> map) {
        map.forEach((key, value) -> put((Table) copy, requireKey(element(key)), value));
      } else if (java instanceof Collection<?> collection) {
        collection.forEach(value -> ((SqArray) copy).append(element(value)));
      } else {
        for (int i = 0; i < Array.getLength(java); i++) {
          ((SqArray) copy).append(element(Array.get(java, i)));
        }
      }
    }
  }
}
