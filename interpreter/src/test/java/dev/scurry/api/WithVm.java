package dev.scurry.api;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

/** A fresh VM for each test, with its output captured. */
abstract class WithVm {
  final ByteArrayOutputStream output = new ByteArrayOutputStream();
  final Squirrel vm = Squirrel.builder().output(output).errorOutput(output).open();
  final ValueStack v = vm.stack();

  @AfterEach
  void closeVm() {
    vm.close();
  }

  /** Pushes the value of each expression. */
  void push(String... expressions) {
    for (String expression : expressions) {
      v.pushObject(vm.eval("(" + expression + ")"));
    }
  }

  /** The stack from the bottom up, such as {@code [1, "two"]}. */
  String stack() {
    return contents(v);
  }

  static String contents(ValueStack stack) {
    List<Value> values = new ArrayList<>();
    for (int index = 1; index <= stack.getTop(); index++) {
      values.add(stack.getObject(index));
    }
    return stack.vm().valueOf(values).toString();
  }

  /** Pops a value into a global. */
  void popInto(String name) {
    vm.root().set(name, v.pop());
  }

  void register(String name, StackFunction function) {
    v.closures().newClosure(function);
    v.closures().setName(-1, name);
    popInto(name);
  }

  String eval(String source) {
    return vm.eval(source).toString();
  }

  SquirrelException failureOf(String source) {
    return catchThrowableOfType(SquirrelException.class, () -> vm.eval(source));
  }
}
