package dev.scurry.api;

import dev.scurry.report.ValueText;
import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.runtime.Values;
import dev.scurry.vm.Generator;
import dev.scurry.vm.operations.Iteration;
import dev.scurry.vm.operations.Slots;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Squirrel value in the host's hands: the {@code HSQOBJECT} of the C API. It keeps its object
 * alive for as long as the host keeps it, and needs no releasing.
 *
 * <p>Methods that take an {@code Object} convert it as {@link Squirrel#valueOf} does. Those that
 * may run script code throw {@link SquirrelException} if it fails. Null, numbers, bools and strings
 * can be given to any VM; all else belongs to the VM that made it.
 */
public final class Value {
  /** Null only for the text of an error that the host made, which belongs to no VM. */
  final @Nullable HostedMachine owner;

  final Object raw;

  private final @Nullable Origin origin;

  Value(@Nullable HostedMachine owner, Object raw) {
    this(owner, raw, null);
  }

  Value(@Nullable HostedMachine owner, Object raw, @Nullable Origin origin) {
    this.origin = origin;
    this.owner = owner;
    this.raw = raw;
  }

  /** The value's type. */
  public ValueType type() {
    return ValueType.of(raw);
  }

  /** Whether this is Squirrel's {@code null}. */
  public boolean isNull() {
    return raw == Null.NULL;
  }

  /** Whether {@code if} takes the value as true, as it does all but null, false and zero. */
  public boolean isTrue() {
    return Values.isTrue(raw);
  }

  /**
   * The value of a bool.
   *
   * @throws WrongTypeException for any other type
   */
  public boolean asBoolean() {
    return as(Boolean.class, "a bool");
  }

  /**
   * The value of an integer, or of a float without its fraction.
   *
   * @throws WrongTypeException for any other type
   */
  public long asLong() {
    return Values.toInteger(as(Number.class, "a number"));
  }

  /**
   * As {@link #asLong}, for a number that must fit in an {@code int}.
   *
   * @throws ArithmeticException if it does not
   */
  public int asInt() {
    long number = asLong();
    if (number != (int) number) {
      throw new ArithmeticException(raw + " does not fit in 32 bits" + Origin.of(origin));
    }
    return (int) number;
  }

  /**
   * The value of a float or an integer.
   *
   * @throws WrongTypeException for any other type
   */
  public float asFloat() {
    return as(Number.class, "a number").floatValue();
  }

  /**
   * The text of a string, whose bytes are read as UTF-8.
   *
   * @throws WrongTypeException for any other type
   */
  public String asString() {
    return as(SqString.class, "a string").toString();
  }

  /**
   * A copy of a string's bytes.
   *
   * @throws WrongTypeException for any other type
   */
  public byte[] asBytes() {
    return as(SqString.class, "a string").bytes().clone();
  }

  /**
   * The Java object that an instance, user data or a user pointer carries.
   *
   * @throws WrongTypeException if it carries none of that type
   * @see Squirrel#newClass
   */
  public <T> T asObject(Class<T> type) {
    Object carried = Conversions.carriedBy(raw);
    if (!type.isInstance(carried)) {
      String found =
          carried != null
              ? HostClasses.nameOf(owner, carried.getClass())
              : raw instanceof Instance ? "an instance with no Java object" : type().description();
      throw new WrongTypeException(
          "expected " + HostClasses.nameOf(owner, type) + ", found " + found + Origin.of(origin));
    }
    return type.cast(carried);
  }

  /**
   * The nearest Java object.
   *
   * <ul>
   *   <li>Null, a bool, an integer, a float and a string give {@code null}, a {@link Boolean}, a
   *       {@link Long}, a {@link Float} and a {@link String}.
   *   <li>A table gives a {@link java.util.Map} and an array a {@link List}. Both are live views:
   *       they read and write the object itself, convert its elements likewise, and run no
   *       metamethod.
   *   <li>A user pointer or user data gives the object that it holds.
   *   <li>Anything else gives this handle.
   * </ul>
   */
  public @Nullable Object toJava() {
    return owner == null ? raw.toString() : owner.conversions.toJava(raw);
  }

  /**
   * The number of a table's slots, an array's elements or a string's bytes.
   *
   * @throws WrongTypeException for any other type
   */
  public int size() {
    if (raw instanceof Table table) {
      return table.size();
    }
    return raw instanceof SqArray array
        ? array.size()
        : as(SqString.class, "a table, an array or a string").length();
  }

  /** {@code key in value}. */
  public boolean has(@Nullable Object key) {
    HostedMachine machine = machine();
    return Slots.findRaw(machine.vm, raw, machine.conversions.toSquirrel(key)) != null;
  }

  /**
   * {@code value[key]}, with delegates and metamethods.
   *
   * @throws SquirrelException if there is no such slot
   */
  public Value get(@Nullable Object key) {
    HostedMachine machine = machine();
    Object index = machine.conversions.toSquirrel(key);
    // Reading a plain slot needs no turn in the VM, so threads may share a table of settings.
    Object own =
        machine.isOpen()
                && (raw instanceof Table || raw instanceof SqArray || raw instanceof Instance)
            ? Slots.findOwn(machine.vm, raw, index)
            : null;
    return machine.wrap(
        own != null ? own : machine.attempt(() -> Slots.get(machine.thread(), raw, index)));
  }

  /**
   * {@code value[key] <- newValue} for a table or a class, which creates the slot if need be, and
   * {@code value[key] = newValue} for anything else.
   */
  public void set(@Nullable Object key, @Nullable Object newValue) {
    HostedMachine machine = machine();
    Object index = machine.conversions.toSquirrel(key);
    Object stored = machine.conversions.toSlot(index, newValue);
    if (raw instanceof Table || raw instanceof SqClass) {
      machine.perform(() -> Slots.create(machine.thread(), raw, index, stored, false));
    } else {
      machine.perform(() -> Slots.set(machine.thread(), raw, index, stored));
    }
  }

  /**
   * The keys of a table, a class, an instance or an array as they are now, in the order of {@code
   * foreach}. No metamethod runs.
   *
   * @throws WrongTypeException for any other type
   */
  public List<Value> keys() {
    Object container = raw instanceof Instance instance ? instance.owner : raw;
    if (!(container instanceof Table || container instanceof SqClass || raw instanceof SqArray)) {
      throw WrongTypeException.expected(
          "a table, a class, an instance or an array", raw, Origin.of(origin));
    }
    HostedMachine machine = machine();
    List<Value> keys = new ArrayList<>();
    Iteration.Step step = Iteration.next(machine.vm.mainThread, container, Null.NULL);
    while (step != null) {
      keys.add(machine.wrap(step.key()));
      step = Iteration.next(machine.vm.mainThread, container, step.position());
    }
    return Collections.unmodifiableList(keys);
  }

  /** Calls a function with the root table as {@code this}, or makes an instance of a class. */
  public Value call(@Nullable Object @Nullable ... arguments) {
    HostedMachine machine = machine();
    return machine.call(raw, machine.vm.currentThread().root, arguments);
  }

  /** {@code value.name(arguments)}. */
  public Value callMethod(String name, @Nullable Object @Nullable ... arguments) {
    return machine().call(get(name).raw, raw, arguments);
  }

  /**
   * {@code resume generator}: runs it to its next {@code yield} or to its end, and gives that
   * value.
   *
   * @throws WrongTypeException for any other type
   * @throws SquirrelException if it fails, or {@link #isDone} already
   */
  public Value resume() {
    Generator generator = as(Generator.class, "a generator");
    HostedMachine machine = machine();
    return machine.wrap(
        machine.attempt(() -> machine.thread().resume(generator, !machine.vm.isRunning())));
  }

  /**
   * Whether a generator has returned or failed.
   *
   * @throws WrongTypeException for any other type
   */
  public boolean isDone() {
    return as(Generator.class, "a generator").status() == Generator.Status.DEAD;
  }

  /**
   * The values that {@code foreach} gives, each fetched when it is asked for: what a generator
   * yields, or what an array, a table or an object with {@code _nexti} holds.
   */
  public Iterable<Value> elements() {
    return () -> new Elements(machine(), this);
  }

  /**
   * Whether both are the same table key: equal scalars of one type, equal strings, or handles of
   * one object.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Value value && raw.equals(value.raw);
  }

  @Override
  public int hashCode() {
    return raw.hashCode();
  }

  /**
   * A string's own text, or else one line that shows the value to a person, such as {@code [1,
   * "two"]}. Long values are cut short, the layout may change, and no script code runs.
   */
  @Override
  public String toString() {
    return raw instanceof SqString ? raw.toString() : ValueText.oneLine(raw);
  }

  private <T> T as(Class<T> type, String expectation) {
    if (!type.isInstance(raw)) {
      throw WrongTypeException.expected(expectation, raw, Origin.of(origin));
    }
    return type.cast(raw);
  }

  private HostedMachine machine() {
    if (owner == null) {
      throw new IllegalStateException("this string belongs to no VM; pass it to valueOf first");
    }
    owner.vm.occupancy.checkFree();
    return owner;
  }
}
