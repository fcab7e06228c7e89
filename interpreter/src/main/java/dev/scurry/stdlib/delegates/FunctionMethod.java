package dev.scurry.stdlib.delegates;

import static dev.scurry.stdlib.builtin.Definition.named;
import static dev.scurry.syntax.traits.Version.V3_1;

import dev.scurry.runtime.Closure;
import dev.scurry.runtime.HeapObject;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqFunction;
import dev.scurry.runtime.Table;
import dev.scurry.stdlib.builtin.Builtin;
import dev.scurry.stdlib.builtin.Definition;
import dev.scurry.stdlib.globals.Infos;
import dev.scurry.syntax.traits.Quirk;
import dev.scurry.vm.Arguments;
import dev.scurry.vm.Errors;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.Vm;
import java.util.Objects;

/** The default delegate of functions. The {@code p} forms keep a failure from the error handler. */
enum FunctionMethod implements Builtin {
  CALL(named("call", -1, "c")),
  PCALL(named("pcall", -1, "c")),
  ACALL(named("acall", 2, "ca")),
  PACALL(named("pacall", 2, "ca")),
  BIND_ENV(named("bindenv", 2, "c x|y|t")),
  GET_INFOS(named("getinfos", 1, "c")),
  GET_ROOT(named("getroot", 1, "c").since(V3_1)),
  SET_ROOT(named("setroot", 2, "ct").since(V3_1));

  private final Definition definition;

  FunctionMethod(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  @Override
  public Object call(Arguments arguments) {
    SqThread thread = arguments.thread;
    SqFunction function = (SqFunction) arguments.get(0);
    return switch (this) {
      case CALL, PCALL -> callWithArguments(function, arguments);
      case ACALL, PACALL -> callWithArray(thread, function, arguments.array(1));
      case BIND_ENV ->
          function.withEnvironment(thread.vm.collector.environment((HeapObject) arguments.get(1)));
      case GET_INFOS -> Infos.ofFunction(thread.vm, function);
      case GET_ROOT -> Objects.requireNonNullElse(asClosure(function).root, thread.root);
      case SET_ROOT -> setRoot(asClosure(function), arguments.table(1));
    };
  }

  private Object callWithArguments(SqFunction function, Arguments arguments) {
    if (!arguments.has(1)) {
      throw missingThis(arguments.vm(), function);
    }
    if (this == CALL && asksForTailCall(arguments)) {
      return tailCall(function, arguments);
    }
    return invoke(arguments.thread, function, arguments.get(1), arguments.from(2));
  }

  private Object callWithArray(SqThread thread, SqFunction function, SqArray array) {
    thread.spend(array.size());
    if (array.size() == 0) {
      throw missingThis(thread.vm, function);
    }
    Object[] rest = new Object[array.size() - 1];
    for (int i = 0; i < rest.length; i++) {
      rest[i] = array.storedAt(i + 1);
    }
    return invoke(thread, function, array.storedAt(0), rest);
  }

  private Object invoke(SqThread thread, SqFunction function, Object self, Object[] rest) {
    return this == CALL || this == ACALL
        ? thread.callReporting(function, self, rest)
        : thread.call(function, self, rest);
  }

  /** C means to look at the function here, but looks at the last argument. */
  private static boolean asksForTailCall(Arguments arguments) {
    return arguments.get(arguments.count() - 1) instanceof Closure last
        && !last.prototype.signature.isGenerator()
        && arguments.vm().has(Quirk.CALL_MAY_BE_TAIL_CALL);
  }

  private static TailCall tailCall(SqFunction function, Arguments arguments) {
    if (!(function instanceof Closure closure)) {
      throw new ScriptError("only closure can be tail called");
    }
    if (closure.prototype.signature.isGenerator()) {
      throw new ScriptError("generators cannot be tail called");
    }
    return new TailCall(closure, arguments.get(1), arguments.from(2));
  }

  private static ScriptError missingThis(Vm vm, SqFunction function) {
    return function instanceof Closure closure
        ? Errors.wrongArity(vm, closure.prototype.signature, 0)
        : new ScriptError("wrong number of parameters");
  }

  private static Closure setRoot(Closure closure, Table root) {
    closure.root = root;
    return closure;
  }

  private static Closure asClosure(SqFunction function) {
    if (function instanceof Closure closure) {
      return closure;
    }
    throw new ScriptError("closure expected");
  }
}
