package dev.scurry.vm.classfile;

import java.util.List;

/** Tells the verifier that every label has the same locals and an empty stack. */
final class StackMap {
  private static final int SAME_FRAME = 251;
  private static final int FULL_FRAME = 255;
  private static final int INT = 1;
  private static final int FLOAT = 2;
  private static final int LONG = 4;
  private static final int OBJECT = 7;

  private StackMap() {}

  static Bytes of(ConstantPool pool, List<Local> locals, int start, List<Integer> labelOffsets) {
    Bytes table = new Bytes().u2(labelOffsets.size());
    for (int i = 0; i < labelOffsets.size(); i++) {
      if (i > 0) {
        table.u1(SAME_FRAME).u2(labelOffsets.get(i) - labelOffsets.get(i - 1) - 1);
        continue;
      }
      table.u1(FULL_FRAME).u2(start + labelOffsets.get(0)).u2(locals.size());
      for (Local local : locals) {
        if (local.type.isPrimitive()) {
          table.u1(local.type == int.class ? INT : local.type == long.class ? LONG : FLOAT);
        } else {
          table.u1(OBJECT).u2(pool.type(local.type));
        }
      }
      table.u2(0);
    }
    return table;
  }
}
