package dev.scurry.vm.classfile;

/** The JVM's branches, each named for what makes it jump. */
public enum Test {
  FALSE(0x99),
  TRUE(0x9A),
  ZERO(0x99),
  NOT_ZERO(0x9A),
  NOT_POSITIVE(0x9E),
  EQUAL_INTS(0x9F),
  UNEQUAL_INTS(0xA0),
  ALWAYS(0xA7),
  NULL(0xC6),
  NOT_NULL(0xC7);

  final int opcode;

  Test(int opcode) {
    this.opcode = opcode;
  }
}
