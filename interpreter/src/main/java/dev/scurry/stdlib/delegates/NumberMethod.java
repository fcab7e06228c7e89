package dev.scurry.stdlib.delegates;

import static dev.scurry.stdlib.builtin.Definition.named;

import dev.scurry.runtime.Numbers;
import dev.scurry.runtime.SqString;
import dev.scurry.stdlib.builtin.Builtin;
import dev.scurry.stdlib.builtin.Definition;
import dev.scurry.vm.Arguments;

/** The default delegate of integers, floats and bools. */
enum NumberMethod implements Builtin {
  TO_INTEGER(named("tointeger", 1, "n|b")),
  TO_FLOAT(named("tofloat", 1, "n|b")),
  TO_CHAR(named("tochar", 1, "n|b"));

  private final Definition definition;

  NumberMethod(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  @Override
  public Object call(Arguments arguments) {
    Object self = arguments.get(0);
    Number number = self instanceof Boolean bool ? Long.valueOf(bool ? 1 : 0) : (Number) self;
    Numbers numbers = arguments.vm().numbers;
    return switch (this) {
      case TO_INTEGER -> numbers.toInteger(number);
      case TO_FLOAT -> numbers.toReal(number);
      case TO_CHAR -> SqString.of((byte) numbers.toInteger(number));
    };
  }
}
