package dev.scurry.adapter;

import dev.scurry.api.Value;
import dev.scurry.api.debug.Debugger;
import dev.scurry.api.debug.Point;
import dev.scurry.api.debug.ScriptFunction;
import dev.scurry.api.debug.Source;
import dev.scurry.api.debug.StackFrame;
import dev.scurry.api.debug.Variable;
import dev.scurry.bridge.Bridge;
import dev.scurry.bridge.Hidden;
import dev.scurry.bridge.Home;
import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.Prototype;
import dev.scurry.runtime.ScriptError;
import dev.scurry.vm.Vm;
import dev.scurry.vm.debug.Activation;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** As {@link Bridge}, for the objects of the debugging API. */
public final class DebugBridge {
  private static final Hidden<Vm> VM = Hidden.field(Debugger.class, "vm");
  private static final Hidden<Value> WRAP = Hidden.method(Debugger.class, "wrap", Object.class);
  private static final Hidden<Variable> VARIABLE_AT =
      Hidden.method(Debugger.class, "variableAt", Home.class);
  private static final Hidden<Void> JUMP =
      Hidden.method(Debugger.class, "jump", StackFrame.class, Point.class);
  private static final Hidden<ScriptError> THROWN = Hidden.method(Debugger.class, "thrown");
  private static final Hidden<Chunk> CHUNK = Hidden.field(Source.class, "chunk");
  private static final Hidden<Prototype> PROTOTYPE =
      Hidden.field(ScriptFunction.class, "prototype");
  private static final Hidden<Activation> ACTIVATION = Hidden.field(StackFrame.class, "activation");
  private static final Hidden<Source> FRAME_SOURCE = Hidden.method(StackFrame.class, "source");
  private static final Hidden<Source> POINT_SOURCE = Hidden.method(Point.class, "source");
  private static final Hidden<Integer> INSTRUCTION = Hidden.field(Point.class, "instruction");
  private static final Hidden<Supplier<@Nullable Home>> HOME = Hidden.field(Variable.class, "home");
  private static final Hidden<Supplier<@Nullable Object>> READER =
      Hidden.field(Variable.class, "reader");

  private DebugBridge() {}

  public static Prototype prototype(ScriptFunction function) {
    return PROTOTYPE.get(function);
  }

  public static Activation activation(StackFrame frame) {
    return ACTIVATION.get(frame);
  }

  static Vm vm(Debugger debugger) {
    return VM.get(debugger);
  }

  static Chunk chunk(Source source) {
    return CHUNK.get(source);
  }

  static Source source(Point point) {
    return POINT_SOURCE.get(point);
  }

  static @Nullable Source source(StackFrame frame) {
    return FRAME_SOURCE.find(frame);
  }

  static int instruction(Point point) {
    return INSTRUCTION.get(point);
  }

  /** Null for a variable that can't be changed. */
  static @Nullable Home home(Variable variable) {
    return HOME.get(variable).get();
  }

  /** Null if the owner has no such member. Unlike a frame's, a local from here stays good. */
  static @Nullable Variable variableAt(Debugger debugger, Home home) {
    return VARIABLE_AT.find(debugger, home);
  }

  /** Reads what a variable holds, in the VM's form. */
  static Supplier<@Nullable Object> reader(Variable variable) {
    return READER.get(variable);
  }

  static Value wrap(Debugger debugger, Object raw) {
    return WRAP.get(debugger, raw);
  }

  /** Has the frame go on at another point once the listener returns. */
  static void jump(Debugger debugger, StackFrame frame, Point target) {
    JUMP.find(debugger, frame, target);
  }

  /** The error of which the listener is hearing. */
  static @Nullable ScriptError thrown(Debugger debugger) {
    return THROWN.find(debugger);
  }
}
