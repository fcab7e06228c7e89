package dev.scurry.lsp.types;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The values that an expression may have, and whether it may have others. {@link Semantics} says
 * more about them.
 */
public final class Type {
  /** More alternatives than this help nobody. Dropping the rest makes a type partial. */
  private static final int MOST_VALUES = 16;

  /** No value at all: where a union starts, and where the iteration of a cycle does. */
  public static final Type NOTHING = new Type(List.of(), false);

  public static final Type UNKNOWN = new Type(List.of(), true);
  public static final Type NULL = of(RuntimeType.NULL);
  public static final Type INTEGER = of(RuntimeType.INTEGER);
  public static final Type FLOAT = of(RuntimeType.FLOAT);
  public static final Type BOOL = of(RuntimeType.BOOL);
  public static final Type STRING = of(RuntimeType.STRING);
  public static final Type ROOT = of(new Value.Root());

  private final List<Value> values;
  private final boolean isPartial;

  private Type(List<Value> values, boolean isPartial) {
    this.values = values;
    this.isPartial = isPartial;
  }

  public static Type of(Value value) {
    return new Type(List.of(value), false);
  }

  /** The union of the types of some things. */
  public static <T> Type union(Iterable<T> things, java.util.function.Function<T, Type> typeOf) {
    Type union = NOTHING;
    for (T thing : things) {
      union = union.or(typeOf.apply(thing));
    }
    return union;
  }

  public List<Value> values() {
    return values;
  }

  public boolean has(Value value) {
    return values.contains(value);
  }

  public Type or(Type other) {
    if (values.isEmpty()) {
      return other.partialIf(isPartial);
    }
    if (values.containsAll(other.values)) {
      return partialIf(other.isPartial);
    }
    List<Value> union = new ArrayList<>(values);
    boolean isCut = false;
    for (Value value : other.values) {
      if (!has(value)) {
        isCut |= union.size() == MOST_VALUES || !union.add(value);
      }
    }
    return new Type(union, isPartial || other.isPartial || isCut);
  }

  /** This, or else something that we can't see. */
  public Type partial() {
    return partialIf(true);
  }

  public Type partialIf(boolean condition) {
    return condition && !isPartial ? new Type(values, true) : this;
  }

  /** The union of what each value gives. Null gives nothing, as using it would throw. */
  public Type map(java.util.function.Function<Value, Type> step) {
    Type result = NOTHING;
    for (Value value : values) {
      if (value != RuntimeType.NULL) {
        result = result.or(step.apply(value));
      }
    }
    return result.partialIf(isPartial || isSurelyNull());
  }

  public Type keep(Predicate<Value> test) {
    List<Value> kept = new ArrayList<>(values);
    return kept.removeIf(test.negate()) ? new Type(kept, isPartial) : this;
  }

  public Type withoutNull() {
    return keep(value -> value != RuntimeType.NULL);
  }

  /** Whether it may have values of which nothing is known, or only a name. */
  public boolean isPartial() {
    for (Value value : values) {
      if (value.runtimeType() == null) {
        return true;
      }
    }
    return isPartial;
  }

  /** Whether nothing is known but, at most, that it can be null. */
  public boolean isUnknown() {
    for (Value value : values) {
      if (value != RuntimeType.NULL && !(value instanceof Value.Host)) {
        return false;
      }
    }
    return true;
  }

  /** Whether all that is known of it is a name that the host defines. */
  public boolean isTheHosts() {
    for (Value value : values) {
      if (!(value instanceof Value.Host)) {
        return false;
      }
    }
    return !values.isEmpty();
  }

  /** Whether these are all the values that it can have, and one of them is not null. */
  public boolean isComplete() {
    return !isPartial() && !isUnknown();
  }

  public boolean isSurelyNull() {
    return !isPartial && values.size() == 1 && values.get(0) == RuntimeType.NULL;
  }

  /** Whether it is surely of that type, if it is not null. */
  public boolean isSurely(RuntimeType type) {
    return isComplete()
        && values.stream().allMatch(v -> v.runtimeType() == type || v == RuntimeType.NULL);
  }

  /** Whether it is surely an instance of a known class, if it is not null. */
  public boolean isInstance() {
    return isSurely(RuntimeType.INSTANCE) && !has(RuntimeType.INSTANCE);
  }

  /** Those of the values that are known. */
  public Set<RuntimeType> runtimeTypes() {
    Set<RuntimeType> types = EnumSet.noneOf(RuntimeType.class);
    for (Value value : values) {
      RuntimeType type = value.runtimeType();
      if (type != null) {
        types.add(type);
      }
    }
    return types;
  }

  /** The order of the values does not count. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Type type
        && isPartial == type.isPartial
        && values.size() == type.values.size()
        && values.containsAll(type.values);
  }

  @Override
  public int hashCode() {
    int hash = isPartial ? 1 : 0;
    for (Value value : values) {
      hash += value.hashCode();
    }
    return hash;
  }
}
