package dev.scurry.stdlib;

import static dev.scurry.stdlib.Definition.named;

import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Values;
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
    return switch (this) {
      case TO_INTEGER -> Values.toInteger(number);
      case TO_FLOAT -> number.floatValue();
      case TO_CHAR -> SqString.wrap(new byte[] {(byte) Values.toInteger(number)});
    };
  }
}
