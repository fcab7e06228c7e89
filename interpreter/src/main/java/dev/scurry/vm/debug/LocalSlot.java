package dev.scurry.vm.debug;

import dev.scurry.runtime.Closure;
import dev.scurry.runtime.DebugInfo;
import dev.scurry.runtime.HeapObject;
import dev.scurry.vm.Frame;
import dev.scurry.vm.Generator;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.Vm;
import org.jspecify.annotations.Nullable;

/**
 * A local variable of one call, for as long as that lasts, and in every run of the program.
 *
 * @param depth that of the call's frame; 0 in a generator, which has another at each resumption
 * @param function where the function's text starts, as a tail call keeps the frame
 */
public record LocalSlot(int depth, long entered, int function, DebugInfo.Local local) {
  /**
   * The call as it stands now, if the variable is in scope there. See {@link Activation#keeper}.
   */
  public @Nullable Activation callIn(Vm vm, HeapObject keeper) {
    Activation call =
        keeper instanceof Generator generator ? callOf(vm, generator) : callOn((SqThread) keeper);
    return call != null
            && call.function instanceof Closure closure
            && closure.prototype.debug.start() == function
            && call.sees(local)
        ? call
        : null;
  }

  private @Nullable Activation callOn(SqThread thread) {
    Frame frame = thread.frameAt((long) thread.frame.depth - depth);
    return frame != null && frame.entered == entered ? new Activation(frame) : null;
  }

  private static @Nullable Activation callOf(Vm vm, Generator generator) {
    if (generator.status() != Generator.Status.RUNNING) {
      return Activation.ofSuspended(generator);
    }
    for (SqThread thread = vm.currentThread; thread != null; thread = thread.resumer) {
      for (Frame frame = thread.frame; frame.depth > 0; frame = frame.caller) {
        if (frame.is(Frame.GENERATOR) && frame.generator == generator) {
          return new Activation(frame);
        }
      }
    }
    return null;
  }
}
