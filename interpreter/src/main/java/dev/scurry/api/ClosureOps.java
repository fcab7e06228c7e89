package dev.scurry.api;

import dev.scurry.runtime.Closure;
import dev.scurry.runtime.HeapObject;
import dev.scurry.runtime.Signature;
import dev.scurry.runtime.SqFunction;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.stdlib.SavedClosure;
import dev.scurry.vm.NativeFunction;
import dev.scurry.vm.ParameterCheck;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The functions on a {@link ValueStack}, whether written in Squirrel or in Java. */
public final class ClosureOps {
  private final ValueStack stack;
  private final Operands operands;

  ClosureOps(ValueStack stack) {
    this.stack = stack;
    operands = stack.operands;
  }

  /**
   * Compiles a script, and pushes it as a function that is yet to be called.
   *
   * @param sourceName what to call it in errors
   * @throws CompileException if it is not valid
   */
  public void compile(String source, String sourceName) {
    operands.push(Compilation.ofText(stack.machine, stack.thread, source, sourceName));
  }

  /**
   * As {@link #compile(String, String)}, for all that a stream holds. Its encoding is found as that
   * of a {@linkplain Squirrel#load file} is. The stream is left open.
   */
  public void compile(InputStream source, String sourceName) throws IOException {
    byte[] contents = Compilation.read(source);
    operands.push(Compilation.ofBytes(stack.machine, stack.thread, contents, sourceName, null));
  }

  /** Pushes a Java function. */
  public void newClosure(StackFunction function) {
    newClosure(function, 0);
  }

  /**
   * Pops free variables, and pushes a Java function that gets them after its arguments at each
   * call. As in C, the value that was on top is the first.
   */
  public void newClosure(StackFunction function, int freeVariableCount) {
    Object[] freeVariables = operands.pop(freeVariableCount);
    Collections.reverse(Arrays.asList(freeVariables));
    operands.push(Natives.of(stack.machine, function, freeVariables));
  }

  /** Gives a Java function the name that stack traces and errors about its arguments show. */
  public void setName(int index, String name) {
    NativeFunction function = nativeAt(index);
    function.name = SqString.of(name);
    function.check = function.check.withRemark(Origin.in(function.name));
  }

  /**
   * Makes the Java function on top of the stack check its arguments, {@code this} first.
   *
   * @param count exactly how many it takes; if negative, at least {@code -count}; if 0, any number
   * @param typeMask a letter for each leading argument, or several joined by {@code |}: {@code o}
   *     null, {@code i} integer, {@code f} float, {@code n} number, {@code b} bool, {@code s}
   *     string, {@code t} table, {@code a} array, {@code u} user data, {@code p} user pointer,
   *     {@code c} function, {@code g} generator, {@code v} thread, {@code y} class, {@code x}
   *     instance, {@code r} weak reference, {@code .} anything. Spaces are ignored
   * @throws IllegalArgumentException if the mask is malformed
   */
  public void setParameterCheck(int count, String typeMask) {
    NativeFunction function = nativeAt(-1);
    function.check = ParameterCheck.of(count, typeMask).withRemark(Origin.in(function.name));
  }

  /** As {@link #setParameterCheck(int, String)}, with exactly as many arguments as the mask has. */
  public void setParameterCheck(String typeMask) {
    setParameterCheck(ParameterCheck.of(0, typeMask).masks().length, typeMask);
  }

  /**
   * Pops a table, an array, a class or an instance, and pushes a copy of a function that always has
   * it as {@code this}. The copy refers to it weakly.
   */
  public void bindEnvironment(int index) {
    SqFunction function = functionAt(index);
    HeapObject environment =
        switch (stack.getType(-1)) {
          case TABLE, ARRAY, CLASS, INSTANCE -> (HeapObject) operands.at(-1);
          default -> throw operands.wrongType(-1, "a table, an array, a class or an instance");
        };
    operands.replace(
        -1, function.withEnvironment(stack.thread.vm.collector.environment(environment)));
  }

  /** Pushes the table that {@code ::} means in a script function. */
  public void getRoot(int index) {
    Table root = closureAt(index).root;
    operands.push(root != null ? root : stack.thread.root);
  }

  /** Pops a table, which {@code ::} then means in a script function. */
  public void setRoot(int index) {
    Closure closure = closureAt(index);
    closure.root = operands.at(-1, Table.class, "a table");
    operands.pop();
  }

  /** A function's name, and how many parameters and free variables it has. */
  public ClosureInfo getInfo(int index) {
    SqFunction function = functionAt(index);
    SqString name = function.name();
    return new ClosureInfo(
        name == null ? null : name.toString(),
        parameterCount(function),
        getFreeVariables(index).size());
  }

  /** A function's free variables, in the order of their positions. */
  public List<Variable> getFreeVariables(int index) {
    return freeVariables(stack.machine, functionAt(index));
  }

  /**
   * Pops a value and stores it in a function's free variable, at a position counted from 0.
   *
   * @throws IndexOutOfBoundsException if there is none
   */
  public void setFreeVariable(int index, int position) {
    int count = getFreeVariables(index).size();
    if (position < 0 || position >= count) {
      throw new IndexOutOfBoundsException(
          "there is no free variable " + position + ": the function has " + count);
    }
    SqFunction function = functionAt(index);
    if (function instanceof Closure closure) {
      closure.captured[position].set(operands.pop());
    } else {
      Natives.freeVariables((NativeFunction) function)[position] = operands.pop();
    }
  }

  /**
   * Saves the script function on top of the stack, where it stays. Only Scurry reads the format.
   *
   * @throws SquirrelException if the function has free variables
   */
  public void write(OutputStream output) throws IOException {
    Closure closure = closureAt(-1);
    output.write(stack.attempt(() -> SavedClosure.write(closure)));
  }

  /**
   * Reads one saved function, and no byte more, and pushes it.
   *
   * @throws SquirrelException if the stream fails, is cut off, or holds something else
   */
  public void read(InputStream input) {
    stack.pushResult(() -> SavedClosure.read(stack.thread, input));
  }

  static List<Variable> freeVariables(HostedMachine machine, SqFunction function) {
    List<Variable> variables = new ArrayList<>();
    if (function instanceof Closure closure) {
      List<String> names = closure.prototype.debug.capturedNames();
      for (int i = 0; i < closure.captured.length; i++) {
        variables.add(new Variable(names.get(i), machine.wrap(closure.captured[i].get())));
      }
    } else {
      for (Object value : Natives.freeVariables((NativeFunction) function)) {
        variables.add(new Variable("", machine.wrap(value)));
      }
    }
    return List.copyOf(variables);
  }

  private int parameterCount(SqFunction function) {
    if (!(function instanceof Closure closure)) {
      return ((NativeFunction) function).check.count();
    }
    Signature signature = closure.prototype.signature;
    boolean hasVargv = signature.isVariadic() && stack.thread.vm.dialect.hasVarargsArray();
    return 1 + signature.parameters().size() + (hasVargv ? 1 : 0);
  }

  private SqFunction functionAt(int index) {
    return operands.at(index, SqFunction.class, "a function");
  }

  private Closure closureAt(int index) {
    return operands.at(index, Closure.class, "a closure");
  }

  private NativeFunction nativeAt(int index) {
    return operands.at(index, NativeFunction.class, "a native closure");
  }
}
