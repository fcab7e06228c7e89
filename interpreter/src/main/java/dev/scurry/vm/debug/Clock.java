package dev.scurry.vm.debug;

import dev.scurry.vm.Frame;
import dev.scurry.vm.Signals;
import dev.scurry.vm.SqThread;
import org.jspecify.annotations.Nullable;

/**
 * Tells how far a program has got, in a way that is the same in every run of it, whatever a
 * debugger has armed. It ticks at each call of script code, turn of a loop, poll of a native
 * function and change of thread. Between two ticks, one thread only goes forward and returns, so a
 * depth and an instruction tell the rest.
 */
public final class Clock {
  /** The kinds of event, in the order in which one instruction has them. */
  public enum Phase {
    TICK,
    REACHED,
    NATIVE_RETURN,
    THROW,
    RETURN
  }

  /**
   * A point in a run. For a tick itself, which comes before all else in it, depth and instruction
   * are 0.
   */
  public record Reading(long tick, int depth, int instruction, Phase phase) {}

  private final Signals signals;
  private @Nullable Runnable bell;

  /** The kind of the event that the debugger is hearing. */
  public Phase phase = Phase.TICK;

  public Clock(Signals signals) {
    this.signals = signals;
  }

  /** Until this is called, the fast paths don't count. */
  public void start() {
    signals.set(Signals.COUNTING, true);
  }

  public long ticks() {
    return signals.ticks;
  }

  /**
   * Runs the bell at that tick, in place of any earlier alarm. It must not throw or run script
   * code.
   */
  public void setAlarm(long tick, Runnable ring) {
    signals.alarm = tick;
    bell = ring;
  }

  /** The time of the event that the debugger is hearing. */
  public Reading now(SqThread thread) {
    if (phase == Phase.TICK) {
      return new Reading(signals.ticks, 0, 0, phase);
    }
    Frame frame = thread.frame;
    while (frame.is(Frame.NATIVE) && frame.depth > 0) {
      frame = frame.caller;
    }
    return new Reading(signals.ticks, frame.depth, frame.instruction(), phase);
  }

  public void tick() {
    if (++signals.ticks == signals.alarm && bell != null) {
      bell.run();
    }
  }
}
