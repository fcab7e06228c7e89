package dev.scurry.vm;

import dev.scurry.runtime.Closure;
import dev.scurry.runtime.HeapObject;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.Type;

/** A call of a function that yields. While it is suspended, it keeps its frame's registers. */
public final class Generator extends HeapObject {
  /** The states that {@code getstatus()} names. */
  public enum Status {
    SUSPENDED,
    RUNNING,
    DEAD
  }

  public final Closure closure;

  public Registers saved;
  public int pc;
  private int savedCount;
  private Status status = Status.SUSPENDED;

  /** Takes the arguments, which lie from {@code base} on. None of the function has run. */
  Generator(Closure closure, Registers stack, int base, int count) {
    this.closure = closure;
    saved = new Registers(closure.prototype.registerCount);
    savedCount = count;
    stack.copyTo(base, saved, 0, count);
  }

  public Status status() {
    return status;
  }

  /** Puts the generator's frame on top of the thread. */
  public void enter(SqThread thread, int result, int flags) {
    if (status != Status.SUSPENDED) {
      throw new ScriptError(
          status == Status.DEAD ? "resuming dead generator" : "resuming active generator");
    }
    int base = Math.max(thread.frame.top(), result + 1);
    thread.stack.reserve(base + closure.prototype.registerCount);
    Frame frame = thread.push(base, result, flags | Frame.GENERATOR);
    frame.closure = closure;
    frame.generator = this;
    frame.pc = pc;
    saved.moveTo(thread.stack, base, savedCount);
    status = Status.RUNNING;
  }

  /** Keeps the frame's position and its first {@code count} registers. */
  public void suspend(Frame frame, Registers stack, int count) {
    stack.copyTo(frame.base, saved, 0, count);
    savedCount = count;
    pc = frame.pc;
    status = Status.SUSPENDED;
  }

  void finish() {
    status = Status.DEAD;
    saved = new Registers(0);
    savedCount = 0;
  }

  @Override
  public Type type() {
    return Type.GENERATOR;
  }
}
