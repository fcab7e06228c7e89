package dev.scurry.vm.classfile;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;

/**
 * Writes the code of one method. Two rules make the verifier's stack map trivial: every local
 * starts as zero or null, and the operand stack must be empty at each label and each jump.
 */
public final class Assembler {
  /** The branch offset at {@code operand} is measured from the instruction at {@code origin}. */
  private record Branch(int origin, int operand, boolean isWide, Label target) {}

  private static final int NOP = 0x00;
  private static final int ICONST_0 = 0x03;
  private static final int LCONST_0 = 0x09;
  private static final int FCONST_0 = 0x0B;
  private static final int BIPUSH = 0x10;
  private static final int SIPUSH = 0x11;
  private static final int LDC_W = 0x13;
  private static final int LDC2_W = 0x14;
  private static final int ILOAD = 0x15;
  private static final int ISTORE = 0x36;
  private static final int LOOKUPSWITCH = 0xAB;
  private static final int GETSTATIC = 0xB2;
  private static final int PUTSTATIC = 0xB3;
  private static final int GETFIELD = 0xB4;
  private static final int PUTFIELD = 0xB5;
  private static final int INVOKEVIRTUAL = 0xB6;
  private static final int INVOKESPECIAL = 0xB7;
  private static final int INVOKESTATIC = 0xB8;
  private static final int CHECKCAST = 0xC0;
  private static final int INSTANCEOF = 0xC1;
  private static final int WIDE = 0xC4;
  private static final int MAX_STACK = 12;

  private final ClassFile owner;
  private final Bytes prologue = new Bytes();
  private final Bytes code = new Bytes();
  private final List<Local> locals = new ArrayList<>();
  private final List<Integer> labelOffsets = new ArrayList<>();
  private final List<Branch> branches = new ArrayList<>();
  private int slots;

  Assembler(ClassFile owner) {
    this.owner = owner;
  }

  public int size() {
    return prologue.size() + code.size();
  }

  /** A parameter, where 0 is {@code this}. */
  public Local parameter(int index) {
    return locals.get(index);
  }

  Local addParameter(Class<?> type) {
    Local local = new Local(type, slots);
    locals.add(local);
    slots += type == long.class ? 2 : 1;
    return local;
  }

  public Local newLocal(Class<?> type) {
    Local local = addParameter(type);
    if (type.isPrimitive()) {
      prologue.u1(type == int.class ? ICONST_0 : type == long.class ? LCONST_0 : FCONST_0);
    } else {
      prologue.u1(Plain.PUSH_NULL.opcode);
    }
    access(prologue, ISTORE, local);
    return local;
  }

  public Assembler load(Local local) {
    return access(code, ILOAD, local);
  }

  public Assembler store(Local local) {
    return access(code, ISTORE, local);
  }

  public Assembler then(Plain instruction) {
    code.u1(instruction.opcode);
    return this;
  }

  public Assembler push(int value) {
    if (value == (byte) value) {
      code.u1(BIPUSH).u1(value);
      return this;
    }
    return value == (short) value ? emit(SIPUSH, value) : emit(LDC_W, owner.pool.integer(value));
  }

  public Assembler pushLong(long value) {
    return emit(LDC2_W, owner.pool.wide(value));
  }

  public Assembler pushFloat(float value) {
    return emit(LDC_W, owner.pool.real(value));
  }

  /** Pushes this very object, as a type that the generated class can see. */
  public Assembler pushObject(Object value, Class<?> type) {
    return emit(GETSTATIC, owner.constantField(value, type));
  }

  /** Adds a constant to the int on top of the stack. */
  public Assembler add(int value) {
    return value == 0 ? this : push(value).then(Plain.ADD_INTS);
  }

  public Assembler get(Field field) {
    return emit(GETFIELD, owner.pool.member(field));
  }

  public Assembler put(Field field) {
    return emit(PUTFIELD, owner.pool.member(field));
  }

  public Assembler call(Method method) {
    boolean isStatic = Modifier.isStatic(method.getModifiers());
    return emit(isStatic ? INVOKESTATIC : INVOKEVIRTUAL, owner.pool.member(method));
  }

  public Assembler cast(Class<?> type) {
    return emit(CHECKCAST, owner.pool.type(type));
  }

  public Assembler isInstance(Class<?> type) {
    return emit(INSTANCEOF, owner.pool.type(type));
  }

  public Assembler jump(Test test, Label target) {
    branches.add(new Branch(code.size(), code.size() + 1, false, target));
    return emit(test.opcode, 0);
  }

  /** Jumps to the label for the int on top of the stack. */
  public void select(SortedMap<Integer, Label> targets, Label otherwise) {
    int origin = code.size();
    align(code.u1(LOOKUPSWITCH));
    branches.add(new Branch(origin, code.size(), true, otherwise));
    code.u4(0).u4(targets.size());
    for (var target : targets.entrySet()) {
      code.u4(target.getKey());
      branches.add(new Branch(origin, code.size(), true, target.getValue()));
      code.u4(0);
    }
  }

  /** Code after a jump that is always taken, or after a return, must start with a label too. */
  public Assembler place(Label label) {
    label.offset = code.size();
    if (labelOffsets.isEmpty() || labelOffsets.get(labelOffsets.size() - 1) != label.offset) {
      labelOffsets.add(label.offset);
    }
    return this;
  }

  Assembler callConstructor(Class<?> type) {
    int ownerIndex = owner.pool.type(type);
    return emit(INVOKESPECIAL, owner.pool.member(ConstantPool.METHOD, ownerIndex, "<init>", "()V"));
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
    align(prologue);
    Bytes attribute = new Bytes().u2(MAX_STACK).u2(slots).u4(size());
    attribute.append(prologue).append(code).u2(0).u2(1);
    owner.attribute(
        attribute, "StackMapTable", StackMap.of(owner.pool, locals, prologue.size(), labelOffsets));
    return attribute;
  }

  /** A switch's table must start at a multiple of four, wherever the prologue ends. */
  private static void align(Bytes bytes) {
    while (bytes.size() % 4 != 0) {
      bytes.u1(NOP);
    }
  }

  private Assembler access(Bytes bytes, int intOpcode, Local local) {
    if (local.slot > 0xFF) {
      bytes.u1(WIDE).u1(intOpcode + local.opcodeOffset()).u2(local.slot);
    } else {
      bytes.u1(intOpcode + local.opcodeOffset()).u1(local.slot);
    }
    return this;
  }

  private Assembler emit(int opcode, int operand) {
    code.u1(opcode).u2(operand);
    return this;
  }
}
