package dev.scurry.dap.past;

import dev.scurry.adapter.Keepsake;
import dev.scurry.adapter.VariablePlace;
import dev.scurry.api.debug.Debugger;
import dev.scurry.api.debug.ScriptThread;
import dev.scurry.api.debug.Snippet;
import dev.scurry.api.debug.StackFrame;
import dev.scurry.replay.Aside;
import dev.scurry.replay.Moment;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Something that the debugger did to the program, which each later run must do too. */
sealed interface Intervention {
  Moment moment();

  /** A frame as another run finds it. */
  record Call(int thread, int depth) {
    static Call of(StackFrame frame) {
      return new Call(frame.thread().id(), frame.depth());
    }

    @Nullable StackFrame in(Debugger debugger) {
      StackFrame frame =
          debugger.threads().stream()
              .filter(each -> each.id() == thread)
              .findFirst()
              .map(ScriptThread::top)
              .orElse(null);
      while (frame != null && frame.depth() > depth) {
        frame = frame.caller();
      }
      return frame;
    }
  }

  /**
   * @param seesConsole whether it had the console's variables
   * @param extras the variables that it had otherwise
   * @param polls after how many polls it was cut off; more than there are if it was not
   * @param target the variable that was given its result
   */
  record Evaluation(
      Moment moment,
      Snippet snippet,
      @Nullable Call call,
      boolean seesConsole,
      Map<String, Keepsake> extras,
      Aside aside,
      long polls,
      @Nullable VariablePlace target)
      implements Intervention {
    Evaluation into(VariablePlace place) {
      return new Evaluation(moment, snippet, call, seesConsole, extras, aside, polls, place);
    }
  }

  /**
   * A jump, or a frame's restart. It is the last thing to happen at its moment.
   *
   * @param point the index of the function's point at which it went on
   */
  record Move(Moment moment, Call call, int point) implements Intervention {
    static final int RESTART = -1;
  }
}
