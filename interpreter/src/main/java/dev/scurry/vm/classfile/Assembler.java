package dev.scurry.vm.classfile;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;

/**
 * Writes the code of one method. It keeps to two rules that make the verifier's stack map trivial:
 * every local is set before the first label, and the operand stack is empty at each label.
 */
public final class Assembler {
  /** A local variable of type int, long or some class. */
  public record Local(int slot, Class<?> type) {}

  /** A place in the code. */
  public static final class Label {
    private int offset;
    private boolean isUsed;

    /** Whether any branch so far leads here. */
    public boolean isUsed() {
      return isUsed;
    }
  }

  /** The branch offset at {@code operand} is measured from the instruction at {@code origin}. */
  private record Branch(int origin, int operand, boolean isWide, Label target) {}

  /** The branches, each named for what makes it jump. */
  public enum Test {
    FALSE(0x99),
    TRUE(0x9A),
    EQUAL_INTS(0x9F),
    UNEQUAL_INTS(0xA0),
    ALWAYS(0xA7),
    NULL(0xC6),
    NOT_NULL(0xC7);

    private final int opcode;

    Test(int opcode) {
      this.opcode = opcode;
    }
  }

  private static final int ACONST_NULL = 0x01;
  private static final int SIPUSH = 0x11;
  private static final int LDC_W = 0x13;
  private static final int LDC2_W = 0x14;
  private static final int ILOAD = 0x15;
  private static final int ISTORE = 0x36;
  private static final int IADD = 0x60;
  private static final int LOOKUPSWITCH = 0xAB;
  private static final int RETURN = 0xB1;
  private static final int GETSTATIC = 0xB2;
  private static final int PUTSTATIC = 0xB3;
  private static final int GETFIELD = 0xB4;
  private static final int PUTFIELD = 0xB5;
  private static final int INVOKEVIRTUAL = 0xB6;
  private static final int INVOKESPECIAL = 0xB7;
  private static final int INVOKESTATIC = 0xB8;
  private static final int CHECKCAST = 0xC0;
  private static final int WIDE = 0xC4;
  private static final int MAX_STACK = 16;

  private final ClassFile owner;
  private final Bytes code = new Bytes();
  private final List<Local> locals = new ArrayList<>();
  private final List<Integer> labelOffsets = new ArrayList<>();
  private final List<Branch> branches = new ArrayList<>();
  private int slots;

  Assembler(ClassFile owner) {
    this.owner = owner;
  }

  public int size() {
    return code.size();
  }

  /** A parameter, where 0 is {@code this}. */
  public Local parameter(int index) {
    return locals.get(index);
  }

  Local parameter(Class<?> type) {
    Local local = new Local(slots, type);
    locals.add(local);
    slots += type == long.class ? 2 : 1;
    return local;
  }

  /** A new local, which takes the value on top of the stack. */
  public Local declare(Class<?> type) {
    Local local = parameter(type);
    store(local);
    return local;
  }

  public Assembler load(Local local) {
    return access(ILOAD, local);
  }

  public Assembler store(Local local) {
    return access(ISTORE, local);
  }

  public Assembler push(int value) {
    return value == (short) value ? emit(SIPUSH, value) : emit(LDC_W, owner.pool.integer(value));
  }

  public Assembler pushLong(long value) {
    return emit(LDC2_W, owner.pool.wide(value));
  }

  /** Pushes this very object, whose class must be one that the generated class can see. */
  public Assembler pushObject(Object value) {
    return emit(GETSTATIC, owner.constantField(value));
  }

  public Assembler pushNull() {
    code.u1(ACONST_NULL);
    return this;
  }

  /** Adds a constant to the int on top of the stack. */
  public Assembler add(int value) {
    push(value).code.u1(IADD);
    return this;
  }

  public Assembler get(Field field) {
    return emit(GETFIELD, reference(field));
  }

  public Assembler put(Field field) {
    return emit(PUTFIELD, reference(field));
  }

  public Assembler call(Method method) {
    String type = method.getDeclaringClass().getName();
    return emit(
        Modifier.isStatic(method.getModifiers()) ? INVOKESTATIC : INVOKEVIRTUAL,
        owner.pool.member(ConstantPool.METHOD, type, method.getName(), Members.descriptor(method)));
  }

  public Assembler cast(Class<?> type) {
    return emit(CHECKCAST, owner.pool.type(type.getName()));
  }

  public Assembler jump(Test test, Label target) {
    target.isUsed = true;
    branches.add(new Branch(size(), size() + 1, false, target));
    return emit(test.opcode, 0);
  }

  /** Jumps to the label for the int on top of the stack. */
  public void select(SortedMap<Integer, Label> targets, Label otherwise) {
    int origin = size();
    code.u1(LOOKUPSWITCH);
    while (size() % 4 != 0) {
      code.u1(0);
    }
    branches.add(new Branch(origin, size(), true, otherwise));
    code.u4(0).u4(targets.size());
    for (var target : targets.entrySet()) {
      code.u4(target.getKey());
      branches.add(new Branch(origin, size(), true, target.getValue()));
      code.u4(0);
    }
  }

  public void exit() {
    code.u1(RETURN);
  }

  /** Code after a jump that is always taken, or after an exit, must start with a label too. */
  public void place(Label label) {
    label.offset = size();
    if (labelOffsets.isEmpty() || labelOffsets.get(labelOffsets.size() - 1) != size()) {
      labelOffsets.add(size());
    }
  }

  Assembler callConstructor(Class<?> type) {
    return emit(
        INVOKESPECIAL, owner.pool.member(ConstantPool.METHOD, type.getName(), "<init>", "()V"));
  }

  void putStatic(int field) {
    emit(PUTSTATIC, field);
  }

  /** The content of the method's {@code Code} attribute. */
  Bytes toAttribute() {
    for (Branch branch : branches) {
      int distance = branch.target.offset - branch.origin;
      code.patch(branch.operand, branch.isWide ? distance >> 16 : distance);
      if (branch.isWide) {
        code.patch(branch.operand + 2, distance);
      }
    }
    Bytes attribute = new Bytes().u2(MAX_STACK).u2(slots).u4(size()).append(code).u2(0).u2(1);
    owner.attribute(attribute, "StackMapTable", StackMap.of(owner.pool, locals, labelOffsets));
    return attribute;
  }

  /** The load and store opcodes come in the order int, long, float, double, reference. */
  private Assembler access(int intOpcode, Local local) {
    int opcode = intOpcode + (local.type == int.class ? 0 : local.type == long.class ? 1 : 4);
    if (local.slot > 0xFF) {
      code.u1(WIDE).u1(opcode).u2(local.slot);
    } else {
      code.u1(opcode).u1(local.slot);
    }
    return this;
  }

  private int reference(Field field) {
    String type = field.getDeclaringClass().getName();
    String descriptor = field.getType().descriptorString();
    return owner.pool.member(ConstantPool.FIELD, type, field.getName(), descriptor);
  }

  private Assembler emit(int opcode, int operand) {
    code.u1(opcode).u2(operand);
    return this;
  }
}
