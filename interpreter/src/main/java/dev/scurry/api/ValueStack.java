package dev.scurry.api;

import dev.scurry.runtime.Null;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.UserPointer;
import dev.scurry.runtime.Values;
import dev.scurry.vm.SqThread;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The stack through which a host exchanges values with one Squirrel thread: the {@code HSQUIRRELVM}
 * of the C API. This class pushes, reads and drops values. The other functions are grouped by job,
 * under {@link #tables}, {@link #slots}, {@link #calls} and so on.
 *
 * <p>Index 1 is the bottom of the stack and -1 its top. Within a {@link StackFunction}, the stack
 * holds only that call's values. An index always refers to the stack as it is before an operation
 * pops anything.
 *
 * <p>Every operation fails in the same ways:
 *
 * <ul>
 *   <li>with an {@link IndexOutOfBoundsException} for an index outside the stack or too few
 *       operands, and a {@link WrongTypeException} for an operand of the wrong type. The stack is
 *       then unchanged;
 *   <li>with a {@link SquirrelException} where a script would get an error. The operands have then
 *       been popped, and nothing is pushed.
 * </ul>
 */
public final class ValueStack {
  final HostedMachine machine;
  final SqThread thread;
  final Operands operands;

  Object lastError = Null.NULL;
  @Nullable Object foreignPointer;

  ValueStack(HostedMachine machine, SqThread thread) {
    this.machine = machine;
    this.thread = thread;
    operands = new Operands(thread);
  }

  /** The VM that this stack's thread belongs to. */
  public Squirrel vm() {
    return machine.squirrel;
  }

  /** Making tables, their delegates, and the root, const and registry tables. */
  public TableOps tables() {
    return new TableOps(this);
  }

  /** Making arrays and changing their length. */
  public ArrayOps arrays() {
    return new ArrayOps(this);
  }

  /** Reading, writing and iterating the slots of any container. */
  public SlotOps slots() {
    return new SlotOps(this);
  }

  /** Comparing, converting, cloning and weakly referencing any value. */
  public ObjectOps objects() {
    return new ObjectOps(this);
  }

  /** Compiling, making, examining and saving functions. */
  public ClosureOps closures() {
    return new ClosureOps(this);
  }

  /** Calling functions, resuming generators, and errors. */
  public CallOps calls() {
    return new CallOps(this);
  }

  /** Classes, instances, attributes and member handles. */
  public ClassOps classes() {
    return new ClassOps(this);
  }

  /** Java objects within Squirrel values: user data, type tags and release hooks. */
  public UserDataOps userData() {
    return new UserDataOps(this);
  }

  /** Making, suspending and waking threads. */
  public ThreadOps threads() {
    return new ThreadOps(this);
  }

  /** The debug hook, the call stack and local variables. */
  public DebugOps debug() {
    return new DebugOps(this);
  }

  /** The number of values, which is also the index of the top one. */
  public int getTop() {
    return operands.size();
  }

  /** Drops values, or pushes nulls, until there are {@code top} of them. */
  public void setTop(int top) {
    if (top < 0) {
      throw new IndexOutOfBoundsException("the size of a stack cannot be " + top);
    }
    operands.resize(top);
  }

  /** Drops the top {@code count} values. */
  public void pop(int count) {
    operands.require(count);
    operands.resize(operands.size() - count);
  }

  /** Pops the top value and returns it. */
  public Value pop() {
    return machine.wrap(operands.pop());
  }

  /** Removes a value; those above it move down. */
  public void remove(int index) {
    operands.remove(index);
  }

  /** Pushes the value at an index once more. */
  public void pushCopy(int index) {
    operands.push(operands.at(index));
  }

  /**
   * Pushes a value from another thread's stack, where it also stays.
   *
   * @throws IllegalArgumentException if that thread belongs to another VM
   */
  public void move(ValueStack source, int index) {
    if (source.machine != machine) {
      throw new IllegalArgumentException("values move only between the threads of one VM");
    }
    operands.push(source.operands.at(index));
  }

  /** Pushes {@code null}. */
  public void pushNull() {
    operands.push(Null.NULL);
  }

  /** Pushes a bool. */
  public void pushBool(boolean value) {
    operands.push(value);
  }

  /** Pushes an integer. */
  public void pushInteger(long value) {
    operands.push(value);
  }

  /** Pushes a float. */
  public void pushFloat(float value) {
    operands.push(value);
  }

  /** Pushes a string, encoded as UTF-8. */
  public void pushString(String value) {
    operands.push(SqString.of(value));
  }

  /** Pushes a string with a copy of these bytes. */
  public void pushString(byte[] value) {
    operands.push(SqString.wrap(value.clone()));
  }

  /** Pushes a Java object that scripts can only pass around. */
  public void pushUserPointer(Object target) {
    operands.push(new UserPointer(Objects.requireNonNull(target, "target")));
  }

  /** Pushes a {@link Value}, or any Java object as {@link Squirrel#valueOf} converts it. */
  public void pushObject(@Nullable Object value) {
    operands.push(machine.conversions.toSquirrel(value));
  }

  /** The type of a value. */
  public ValueType getType(int index) {
    return ValueType.of(operands.at(index));
  }

  /** The value of a bool. */
  public boolean getBool(int index) {
    return operands.at(index, Boolean.class, "a bool");
  }

  /** The value of an integer, or of a float without its fraction. */
  public long getInteger(int index) {
    return Values.toInteger(operands.at(index, Number.class, "a number"));
  }

  /** The value of a float or an integer. */
  public float getFloat(int index) {
    return operands.at(index, Number.class, "a number").floatValue();
  }

  /** The text of a string, whose bytes are read as UTF-8. */
  public String getString(int index) {
    return operands.at(index, SqString.class, "a string").toString();
  }

  /** A copy of a string's bytes. */
  public byte[] getBytes(int index) {
    return operands.at(index, SqString.class, "a string").bytes().clone();
  }

  /** The Java object of a user pointer. */
  public Object getUserPointer(int index) {
    return operands.at(index, UserPointer.class, "a user pointer").target;
  }

  /** A handle that keeps the value alive once it has left the stack. */
  public Value getObject(int index) {
    return machine.wrap(operands.at(index));
  }

  /** Runs what may raise a Squirrel error, which then is this thread's last one. */
  <T> T attempt(Supplier<T> operation) {
    return machine.attempt(thread, operation);
  }

  void release() {
    operands.resize(0);
    lastError = Null.NULL;
  }

  void perform(Runnable operation) {
    machine.perform(thread, operation);
  }

  void pushResult(Supplier<Object> operation) {
    operands.push(attempt(operation));
  }
}
