package dev.scurry.compiler;

import dev.scurry.runtime.SqString;

/**
 * Where a value is, before it is known whether the code will read it, write it or call it. The
 * operands that it names are already evaluated.
 */
sealed interface Place {
  /** Returns an operand with the value, loading it into {@code target} if need be. */
  int read(CodeBuffer code, int target);

  void write(CodeBuffer code, int operand);

  /** A constant or a result. Squirrel 2 lets {@code +=} change one, to no effect. */
  record Value(int operand) implements Place {
    @Override
    public int read(CodeBuffer code, int target) {
      return operand;
    }

    @Override
    public void write(CodeBuffer code, int newOperand) {}
  }

  /** A local that no closure captures, or {@code this}. */
  record Register(int register) implements Place {
    @Override
    public int read(CodeBuffer code, int target) {
      return register;
    }

    @Override
    public void write(CodeBuffer code, int operand) {
      code.move(register, operand);
    }
  }

  /** A local that a closure captures, so that its register holds a cell. */
  record InCell(int register) implements Place {
    @Override
    public int read(CodeBuffer code, int target) {
      code.emit(Op.GET_CELL, target, register, 0);
      return target;
    }

    @Override
    public void write(CodeBuffer code, int operand) {
      code.emit(Op.SET_CELL, 0, register, operand);
    }
  }

  /** A variable of an enclosing function. Squirrel 2 has a frozen copy, and ignores changes. */
  record Captured(int index, boolean isFrozen) implements Place {
    @Override
    public int read(CodeBuffer code, int target) {
      code.emit(Op.GET_CAPTURED, target, index, 0);
      return target;
    }

    @Override
    public void write(CodeBuffer code, int operand) {
      if (!isFrozen) {
        code.emit(Op.SET_CAPTURED, 0, index, operand);
      }
    }
  }

  /** A slot of the object in a register. */
  sealed interface Slot extends Place {
    int object();

    int offset();

    int key(CodeBuffer code);

    /** Loads the value into {@code target}, and the {@code this} for a call into the next one. */
    void prepareCall(CodeBuffer code, int target);

    default void create(CodeBuffer code, int operand) {
      code.at(offset()).emit(Op.NEW_SLOT, operand, object(), key(code));
    }
  }

  /** A slot whose name is known, which an inline cache finds. */
  record Field(int object, SqString name, int offset) implements Slot {
    @Override
    public int read(CodeBuffer code, int target) {
      code.at(offset).emit(Op.GET_FIELD, target, object, code.site(name));
      return target;
    }

    @Override
    public void write(CodeBuffer code, int operand) {
      code.at(offset).emit(Op.SET_FIELD, operand, object, code.site(name));
    }

    @Override
    public int key(CodeBuffer code) {
      return code.constant(name);
    }

    @Override
    public void prepareCall(CodeBuffer code, int target) {
      code.at(offset).emit(Op.GET_METHOD, target, object, code.site(name));
    }
  }

  /** A slot whose key is computed. */
  record Element(int object, int key, int offset) implements Slot {
    @Override
    public int read(CodeBuffer code, int target) {
      code.at(offset).emit(Op.GET_INDEX, target, object, key);
      return target;
    }

    @Override
    public void write(CodeBuffer code, int operand) {
      code.at(offset).emit(Op.SET_INDEX, operand, object, key);
    }

    @Override
    public int key(CodeBuffer code) {
      return key;
    }

    @Override
    public void prepareCall(CodeBuffer code, int target) {
      code.at(offset).emit(Op.GET_INDEXED_METHOD, target, object, key);
    }
  }
}
