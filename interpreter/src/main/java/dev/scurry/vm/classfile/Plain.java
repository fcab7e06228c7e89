package dev.scurry.vm.classfile;

/** The JVM's instructions that take all their operands from the stack. */
public enum Plain {
  PUSH_NULL(0x01),
  LOAD_LONG_ELEMENT(0x2F),
  LOAD_OBJECT_ELEMENT(0x32),
  STORE_LONG_ELEMENT(0x50),
  STORE_OBJECT_ELEMENT(0x53),
  DUPLICATE(0x59),
  ADD_INTS(0x60),
  INT_TO_LONG(0x85),
  LONG_TO_INT(0x88),
  LONG_TO_FLOAT(0x89),
  COMPARE_LONGS(0x94),
  RETURN(0xB1);

  final int opcode;

  Plain(int opcode) {
    this.opcode = opcode;
  }
}
