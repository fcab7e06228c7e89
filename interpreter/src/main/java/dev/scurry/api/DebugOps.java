package dev.scurry.api;

import dev.scurry.runtime.DebugInfo;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.SqFunction;
import dev.scurry.vm.Frame;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The C API's debug interface, for the thread of a {@link ValueStack}. Level 0 is the running
 * function, level 1 its caller, and so on; a hook or an error handler counts as a level.
 * Breakpoints and stepping are in the package {@code dev.scurry.api.debug}.
 */
public final class DebugOps {
  private final ValueStack stack;
  private final Operands operands;

  DebugOps(ValueStack stack) {
    this.stack = stack;
    operands = stack.operands;
  }

  /**
   * Pops a function, or null, and makes it this thread's debug hook. It is called as the one given
   * to {@code setdebughook} is: with the kind of event, the source, the line and the function.
   */
  public void setHook() {
    if (operands.at(-1) != Null.NULL) {
      operands.at(-1, SqFunction.class, "a function or null");
    }
    stack.thread.setDebugHook(operands.pop());
  }

  /** Makes a Java function this thread's debug hook. As in C, the hook's errors go nowhere. */
  public void setHook(Consumer<DebugEvent> hook) {
    HostFunction adapter =
        arguments -> {
          hook.accept(event(arguments));
          return null;
        };
    stack.thread.setDebugHook(Natives.of(stack.machine, null, adapter));
  }

  /** Whether what the VM compiles from now on tells the hook of each line. Off at first. */
  public void enableLineEvents(boolean enabled) {
    stack.thread.vm.emitsLineEvents = enabled;
  }

  /** Whether the VM's error handlers also hear of errors that will be caught. Off at first. */
  public void notifyAllExceptions(boolean enabled) {
    stack.thread.vm.reportsCaughtErrors = enabled;
  }

  /** Where the call at a level is; empty if the call stack is not that deep. */
  public Optional<ScriptFrame> getFrame(int level) {
    return frameAt(level).map(frame -> ScriptFrame.of(frame.traceEntry()));
  }

  /** The function that runs at a level; empty if the call stack is not that deep. */
  public Optional<Value> getFunction(int level) {
    return frameAt(level).map(frame -> stack.machine.wrap(frame.function()));
  }

  /**
   * The variables of the call at a level: its free variables, then {@code this}, the parameters and
   * the locals in scope. There are none for a Java function, or beyond the call stack's end.
   */
  public List<Variable> getLocals(int level) {
    Frame frame = stack.thread.frameAt(level);
    if (frame == null || ValueType.of(frame.function()) != ValueType.CLOSURE) {
      return List.of();
    }
    List<Variable> variables =
        new ArrayList<>(ClosureOps.freeVariables(stack.machine, frame.function()));
    for (DebugInfo.Local local : frame.locals()) {
      variables.add(new Variable(local.name(), stack.machine.wrap(frame.get(local))));
    }
    return List.copyOf(variables);
  }

  private Optional<Frame> frameAt(int level) {
    return Optional.ofNullable(stack.thread.frameAt(level));
  }

  private static DebugEvent event(Arguments arguments) {
    DebugEvent.Kind kind =
        switch (arguments.get(0).asInt()) {
          case 'c' -> DebugEvent.Kind.CALL;
          case 'r' -> DebugEvent.Kind.RETURN;
          default -> DebugEvent.Kind.LINE;
        };
    Value function = arguments.get(3);
    return new DebugEvent(
        kind,
        arguments.get(1).asString(),
        arguments.get(2).asInt(),
        function.isNull() ? null : function.asString());
  }
}
