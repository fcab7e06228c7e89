package dev.scurry.stdlib.delegates;

import static dev.scurry.stdlib.builtin.Definition.named;
import static dev.scurry.syntax.traits.Version.V3_0;
import static dev.scurry.syntax.traits.Version.V3_1;

import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.Values;
import dev.scurry.stdlib.builtin.Builtin;
import dev.scurry.stdlib.builtin.Definition;
import dev.scurry.stdlib.globals.Infos;
import dev.scurry.syntax.traits.Quirk;
import dev.scurry.vm.Arguments;
import dev.scurry.vm.SqThread;

/** The default delegate of threads. */
enum ThreadMethod implements Builtin {
  CALL(named("call", -1, "v")),
  WAKE_UP(named("wakeup", -1, "v")),
  WAKE_UP_THROW(named("wakeupthrow", -2, "v.b").since(V3_1)),
  GET_STATUS(named("getstatus", 1, "v")),
  GET_STACK_INFOS(named("getstackinfos", 2, "vn").since(V3_0));

  private final Definition definition;

  ThreadMethod(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  @Override
  public Object call(Arguments arguments) {
    SqThread thread = (SqThread) arguments.get(0);
    return switch (this) {
      case CALL -> start(thread, arguments.from(1));
      case WAKE_UP -> readyToWake(thread).wakeUp(arguments.has(1) ? arguments.get(1) : Null.NULL);
      case WAKE_UP_THROW -> wakeUpThrowing(readyToWake(thread), arguments);
      case GET_STATUS -> ValueMethod.label(thread.status());
      case GET_STACK_INFOS -> Infos.ofCall(thread, arguments.integer(1));
    };
  }

  private static Object start(SqThread thread, Object[] arguments) {
    return thread.vm.has(Quirk.THREAD_CALL_REPORTS_ERRORS)
        ? thread.callReporting(thread.body, thread.root, arguments)
        : thread.call(thread.body, thread.root, arguments);
  }

  private static Object wakeUpThrowing(SqThread thread, Arguments arguments) {
    boolean propagates = !arguments.has(2) || Values.isTrue(arguments.get(2));
    try {
      return thread.wakeUpThrowing(new ScriptError(arguments.get(1), null));
    } catch (ScriptError uncaught) {
      if (propagates) {
        throw uncaught;
      }
      return Null.NULL;
    }
  }

  /** After a wake-up, an error goes to the handler in every dialect. */
  private static SqThread readyToWake(SqThread thread) {
    if (thread.status() != SqThread.Status.SUSPENDED) {
      throw new ScriptError("cannot wakeup a " + ValueMethod.label(thread.status()) + " thread");
    }
    thread.startReporting();
    return thread;
  }
}
