package dev.scurry.lsp.types;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values that an expression may have. {@link Semantics} says more about them. */
public final class Type {
  /** More alternatives than this help nobody; the rest count as unknown. */
  private static final int MOST_VALUES = 8;

  /** No value at all: where a union starts, and what a cycle contributes. */
  static final Type NOTHING = new Type(List.of());

  static final Type UNKNOWN = of(Value.Plain.UNKNOWN);
  static final Type NULL = of(Value.Plain.NULL);
  static final Type INTEGER = of(Value.Plain.INTEGER);
  static final Type FLOAT = of(Value.Plain.FLOAT);
  static final Type BOOL = of(Value.Plain.BOOL);
  static final Type STRING = of(Value.Plain.STRING);
  static final Type ROOT = of(new Value.Root());

  private final List<Value> values;

  private Type(List<Value> values) {
    this.values = values;
  }

  static Type of(Value value) {
    return new Type(List.of(value));
  }

  List<Value> values() {
    return values;
  }

  boolean has(Value value) {
    return values.contains(value);
  }

  Type or(Type other) {
    if (values.isEmpty()) {
      return other;
    }
    if (values.containsAll(other.values)) {
      return this;
    }
    List<Value> union = new ArrayList<>(values);
    for (Value value : other.values) {
      Value added = union.size() < MOST_VALUES || has(value) ? value : Value.Plain.UNKNOWN;
      if (!union.contains(added)) {
        union.add(added);
      }
    }
    return new Type(union);
  }

  /** This, or else something that we can't see. */
  Type orOther() {
    return or(UNKNOWN);
  }

  /** The union of what each value gives. Null gives nothing, as using it would throw. */
  Type map(java.util.function.Function<Value, Type> step) {
    Type result = NOTHING;
    for (Value value : values) {
      if (value != Value.Plain.NULL) {
        result = result.or(step.apply(value));
      }
    }
    return result.values.isEmpty() && !values.isEmpty() ? UNKNOWN : result;
  }

  /** Whether nothing is known but, at most, that it can be null. */
  public boolean isUnknown() {
    for (Value value : values) {
      if (value != Value.Plain.NULL && !isOpaque(value)) {
        return false;
      }
    }
    return true;
  }

  /** Whether these are all the values that it can have. */
  public boolean isComplete() {
    for (Value value : values) {
      if (isOpaque(value) || value instanceof Value.Undeclared) {
        return false;
      }
    }
    return !isUnknown();
  }

  public boolean isSurelyNull() {
    return equals(NULL);
  }

  /** Whether it is surely of that type, if it is not null. */
  public boolean isSurely(RuntimeType type) {
    return isComplete()
        && runtimeTypes().stream().allMatch(t -> t == type || t == RuntimeType.NULL);
  }

  /** Those of the values that are known. */
  public Set<RuntimeType> runtimeTypes() {
    Set<RuntimeType> types = EnumSet.noneOf(RuntimeType.class);
    for (Value value : values) {
      Value.Plain plain =
          value instanceof Value.EnumAt ? Value.Plain.TABLE : Members.plainOf(value);
      if (plain != Value.Plain.UNKNOWN) {
        types.add(RuntimeType.valueOf(plain.name()));
      }
    }
    return types;
  }

  /** Whether it is surely an instance of a class, if it is not null. */
  public boolean isInstance() {
    return isComplete()
        && values.stream().allMatch(v -> v instanceof Value.InstanceOf || v == Value.Plain.NULL);
  }

  private static boolean isOpaque(Value value) {
    return value == Value.Plain.UNKNOWN || value instanceof Value.Host;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Type type && values.equals(type.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }
}
