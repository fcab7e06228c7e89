package dev.scurry.api.debug;

import dev.scurry.api.Value;
import dev.scurry.bridge.DebugBridge;
import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.Prototype;
import dev.scurry.runtime.ScriptError;
import dev.scurry.vm.Activation;
import dev.scurry.vm.Vm;
import org.jspecify.annotations.Nullable;

/** This package's end of the {@link DebugBridge}. */
final class DebuggerBridge extends DebugBridge {
  @Override
  public Vm vm(Debugger debugger) {
    return debugger.vm;
  }

  @Override
  public Chunk chunk(Source source) {
    return source.chunk;
  }

  @Override
  public Prototype prototype(ScriptFunction function) {
    return function.prototype;
  }

  @Override
  public Activation activation(StackFrame frame) {
    return frame.activation;
  }

  @Override
  public Source source(Point point) {
    return point.source();
  }

  @Override
  public @Nullable Source source(StackFrame frame) {
    return frame.source();
  }

  @Override
  public int instruction(Point point) {
    return point.instruction;
  }

  @Override
  public @Nullable Home home(Variable variable) {
    return variable.home.get();
  }

  @Override
  public @Nullable Variable variableAt(Debugger debugger, Home home) {
    return new Variables(debugger).at(home);
  }

  @Override
  public @Nullable Object read(Variable variable) {
    return variable.reader.get();
  }

  @Override
  public Value wrap(Debugger debugger, Object raw) {
    return debugger.wrap(raw);
  }

  @Override
  public void jump(Debugger debugger, StackFrame frame, Point target) {
    frame.activation.jumpTo(target.instruction);
    debugger.events.looping = target.function();
  }

  @Override
  public @Nullable ScriptError thrown(Debugger debugger) {
    return debugger.events.thrown;
  }
}
