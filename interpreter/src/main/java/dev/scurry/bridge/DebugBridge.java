package dev.scurry.bridge;

import dev.scurry.api.Value;
import dev.scurry.api.debug.Debugger;
import dev.scurry.api.debug.Point;
import dev.scurry.api.debug.ScriptFunction;
import dev.scurry.api.debug.Source;
import dev.scurry.api.debug.StackFrame;
import dev.scurry.api.debug.Variable;
import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.HeapObject;
import dev.scurry.runtime.Prototype;
import dev.scurry.runtime.ScriptError;
import dev.scurry.vm.Activation;
import dev.scurry.vm.Vm;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** As {@link Bridge}, for the objects of the debugging API. It is there once one of them is. */
public abstract class DebugBridge {
  /** Where a variable lives: an object, and a key or a {@link LocalSlot}. */
  public record Home(HeapObject owner, Object key) {}

  private static volatile @Nullable DebugBridge installed;

  public static DebugBridge get() {
    return Objects.requireNonNull(installed, "no debugger was attached yet");
  }

  public static void install(DebugBridge bridge) {
    installed = bridge;
  }

  public abstract Vm vm(Debugger debugger);

  public abstract Chunk chunk(Source source);

  public abstract Prototype prototype(ScriptFunction function);

  public abstract Activation activation(StackFrame frame);

  public abstract Source source(Point point);

  public abstract @Nullable Source source(StackFrame frame);

  public abstract int instruction(Point point);

  /** Null for a variable that can't be changed. */
  public abstract @Nullable Home home(Variable variable);

  /** Null if the owner has no such member. Unlike a frame's, a local from here stays good. */
  public abstract @Nullable Variable variableAt(Debugger debugger, Home home);

  /** What a variable holds, in the VM's form. */
  public abstract @Nullable Object read(Variable variable);

  public abstract Value wrap(Debugger debugger, Object raw);

  /** Has the frame go on at another point once the listener returns. */
  public abstract void jump(Debugger debugger, StackFrame frame, Point target);

  /** The error of which the listener is hearing. */
  public abstract @Nullable ScriptError thrown(Debugger debugger);
}
