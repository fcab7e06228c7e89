package dev.scurry.vm.debug;

import dev.scurry.compiler.Op;
import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.DebugInfo;
import dev.scurry.runtime.Prototype;
import dev.scurry.vm.Frame;
import dev.scurry.vm.Signals;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.Vm;
import org.jspecify.annotations.Nullable;

/**
 * Has each frame note when it began its latest line, which is all that a step back needs to know.
 * Only code that was {@linkplain #mark marked} does so, at two stores a line.
 */
public final class Trail {
  /** A value to keep an eye on, which is far cheaper than arming every statement. */
  public interface Sentinel {
    /** Asked before each statement and each return. It runs no script code. */
    boolean isAlert();

    /** Follows an alert, when the frames are fit to be looked at. */
    void report();
  }

  public static final int LINE = 1;

  /** Starts a line only when the loop comes round, and not on the way in. */
  private static final int LOOP_HEAD = 2;

  public static final int GUARDED = 4;

  /** Must be set before any code is marked. */
  public @Nullable Sentinel sentinel;

  private Clock.@Nullable Reading first;

  public Trail() {}

  /** Marks code that has not run yet. */
  public void mark(Prototype function) {
    function.marks = marksOf(function);
  }

  /** When the run's first marked line began. */
  public Clock.@Nullable Reading first() {
    return first;
  }

  /**
   * When the latest line began: of that call, or else of the nearest that waits for it, or else of
   * any.
   */
  public static Clock.@Nullable Reading latestLine(SqThread thread, int depth) {
    for (SqThread link = thread; link != null; link = link.resumer) {
      for (Frame frame = link.frame; frame.depth > 0; frame = frame.caller) {
        if ((link != thread || frame.depth <= depth) && frame.lineTick > frame.entered) {
          return lineOf(frame);
        }
      }
    }
    return latestOfEndedCalls(thread.vm);
  }

  /** What a marked instruction does first. An armed one is stamped after the debugger has heard. */
  public static void pass(SqThread thread, Frame frame, int pc) {
    Sentinel sentinel = thread.vm.hooks.trail.sentinel;
    if (sentinel != null && isAlert(thread, frame, pc)) {
      thread.vm.hooks.clock.phase = Clock.Phase.REACHED;
      sentinel.report();
    }
    if ((frame.closure.prototype.code[pc] & Prototype.ARMED) == 0) {
      thread.vm.hooks.trail.stampIfMarked(frame, pc);
    }
  }

  public static boolean isAlert(SqThread thread, Frame frame, int pc) {
    frame.pc = pc + 1;
    Sentinel sentinel = thread.vm.hooks.trail.sentinel;
    return sentinel != null && !frame.signals.has(Signals.EVALUATING) && sentinel.isAlert();
  }

  public static void stamp(Frame frame, int pc) {
    frame.lineTick = frame.signals.ticks;
    frame.linePc = pc;
  }

  public static void stampLoopHead(Frame frame, int pc) {
    if (frame.linePc >= pc) {
      stamp(frame, pc);
    }
  }

  public void stampIfMarked(Frame frame, int pc) {
    byte[] marks = frame.closure.prototype.marks;
    if (marks != null && (marks[pc] & LINE) != 0) {
      stamp(frame, pc);
      if (first == null && frame.lineTick > 0) {
        first = lineOf(frame);
      }
    } else if (marks != null && (marks[pc] & LOOP_HEAD) != 0) {
      stampLoopHead(frame, pc);
    }
  }

  private byte[] marksOf(Prototype function) {
    byte[] marks = new byte[function.code.length];
    long[] lines = new long[marks.length];
    int guard = sentinel == null ? 0 : GUARDED;
    for (DebugInfo.Stop stop : function.debug.stops()) {
      lines[stop.pc()] = lineOf(function.chunk, stop.offset());
    }
    long line = 0;
    for (int pc = 0; pc < marks.length; pc++) {
      if (lines[pc] != 0) {
        marks[pc] = (byte) (lines[pc] == line ? guard : guard | LINE);
        line = lines[pc];
      } else if (CodeFacts.leavesFrame(function, pc)) {
        marks[pc] = (byte) guard;
      }
      int head = Op.c(function.code[pc]);
      if (CodeFacts.loopsBackTo(function, pc, head) && lines[head] != 0 && lines[head] != line) {
        marks[head] = (byte) (marks[head] | LOOP_HEAD);
      }
    }
    return marks;
  }

  /** A number for a line, which the same line of an included file doesn't share. */
  private static long lineOf(Chunk chunk, int offset) {
    long part = chunk.expansion == null ? 0 : chunk.expansion.placeOf(offset).part();
    return (part << Integer.SIZE) | chunk.lineAt(offset);
  }

  /** A frame keeps its stamp after its call has ended, as between two calls by a host. */
  private static Clock.@Nullable Reading latestOfEndedCalls(Vm vm) {
    Frame latest = null;
    for (SqThread thread : vm.hooks.inventory.threads()) {
      Frame bottom = thread.frame;
      while (bottom.depth > 0) {
        bottom = bottom.caller;
      }
      for (Frame frame = bottom; frame != null; frame = frame.callee) {
        latest = frame.lineTick > (latest == null ? 0 : latest.lineTick) ? frame : latest;
      }
    }
    return latest == null ? null : lineOf(latest);
  }

  private static Clock.Reading lineOf(Frame frame) {
    return new Clock.Reading(frame.lineTick, frame.depth, frame.linePc, Clock.Phase.REACHED);
  }
}
