package dev.scurry.api;

import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Member;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.SqClass;
import dev.scurry.vm.Errors;
import dev.scurry.vm.operations.Classes;

/**
 * The classes and instances on a {@link ValueStack}. A plain member is added with {@link
 * SlotOps#newSlot}, and a constructor runs when its class is {@linkplain CallOps#call called}.
 */
public final class ClassOps {
  private final ValueStack stack;
  private final Operands operands;

  ClassOps(ValueStack stack) {
    this.stack = stack;
    operands = stack.operands;
  }

  /** Pushes a new class without a base. */
  public void newClass() {
    operands.push(new SqClass(stack.thread.vm.dialect, null));
  }

  /** Pops a class, and pushes a new class that extends it. As in C, no metamethod runs. */
  public void newSubclass() {
    operands.replace(-1, new SqClass(stack.thread.vm.dialect, classAt(-1)));
  }

  /** Pushes a new instance of a class, without calling its constructor. */
  public void createInstance(int index) {
    operands.push(classAt(index).instantiate());
  }

  /** Pushes the class of an instance. */
  public void getClass(int index) {
    operands.push(operands.at(index, Instance.class, "an instance").owner);
  }

  /** Pushes the base of a class, or null if it has none. */
  public void getBase(int index) {
    SqClass base = classAt(index).base;
    operands.push(base == null ? Null.NULL : base);
  }

  /** Whether the top value is an instance of the class below it. Both stay. */
  public boolean instanceOf() {
    SqClass type = classAt(-2);
    return operands.at(-1) instanceof Instance instance && instance.owner.extendsOrIs(type);
  }

  /**
   * Pops attributes, a value and a key, and adds that member to a class as its declaration would.
   * An inherited {@code _newmember} does it instead.
   */
  public void newMember(int index, boolean isStatic) {
    SqClass type = classAt(index);
    Object[] member = operands.pop(3);
    stack.perform(
        () -> Classes.declare(stack.thread, type, member[0], member[1], member[2], isStatic));
  }

  /** As {@link #newMember}, without the metamethod. */
  public void rawNewMember(int index, boolean isStatic) {
    SqClass type = classAt(index);
    Object[] member = operands.pop(3);
    stack.perform(
        () -> Classes.declareRaw(stack.thread, type, member[0], member[1], member[2], isStatic));
  }

  /**
   * Pops a key and pushes the attributes of that member; for null, those of the class itself.
   *
   * @throws SquirrelException if there is no such member
   */
  public void getAttributes(int index) {
    SqClass type = classAt(index);
    operands.push(attributes(type, operands.pop()));
  }

  /**
   * Pops attributes and a key, gives them to that member, and pushes those that it had before. The
   * key null stands for the class itself.
   *
   * @throws SquirrelException if there is no such member
   */
  public void setAttributes(int index) {
    SqClass type = classAt(index);
    Object[] popped = operands.pop(2);
    operands.push(attributes(type, popped[0]));
    if (popped[0] == Null.NULL) {
      type.attributes = popped[1];
    } else {
      type.setAttributes(member(type, popped[0]), popped[1]);
    }
  }

  /**
   * Pops a key and returns a handle for that member of a class.
   *
   * @throws SquirrelException if there is no such member
   */
  public MemberHandle getMemberHandle(int index) {
    SqClass type = classAt(index);
    return new MemberHandle(type, member(type, operands.pop()));
  }

  /**
   * Pushes a member of a class or an instance.
   *
   * @throws IllegalArgumentException if the handle is not for that class or a base of it
   */
  public void getByHandle(int index, MemberHandle handle) {
    SqClass type = classFor(index, handle);
    operands.push(
        operands.at(index) instanceof Instance instance
            ? instance.value(handle.member)
            : type.value(handle.member));
  }

  /**
   * Pops a value and stores it in a member of a class or an instance.
   *
   * @throws IllegalArgumentException if the handle is not for that class or a base of it
   */
  public void setByHandle(int index, MemberHandle handle) {
    SqClass type = classFor(index, handle);
    Object target = operands.at(index);
    Object value = operands.pop();
    if (!(target instanceof Instance instance && instance.setField(handle.member, value))) {
      type.setValue(handle.member, value);
    }
  }

  private Object attributes(SqClass type, Object key) {
    return key == Null.NULL ? type.attributes : type.attributes(member(type, key));
  }

  private Member member(SqClass type, Object key) {
    Member member = type.member(key);
    if (member == null) {
      throw stack.machine.failure(stack.thread, Errors.missingIndex(key));
    }
    return member;
  }

  private SqClass classFor(int index, MemberHandle handle) {
    SqClass type =
        operands.at(index) instanceof Instance instance
            ? instance.owner
            : operands.at(index, SqClass.class, "a class or an instance");
    // A subclass lacks what was added to its base after it was made.
    if (!type.extendsOrIs(handle.owner) || !type.has(handle.member)) {
      throw new IllegalArgumentException("the handle is for a member of another class");
    }
    return type;
  }

  private SqClass classAt(int index) {
    return operands.at(index, SqClass.class, "a class");
  }
}
