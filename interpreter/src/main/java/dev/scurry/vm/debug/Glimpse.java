package dev.scurry.vm.debug;

import dev.scurry.runtime.Closure;
import dev.scurry.runtime.Prototype;
import dev.scurry.vm.Frame;
import dev.scurry.vm.NativeFunction;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.Vm;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One call of a running script, as another Java thread sees it. The script is not stopped, so it
 * pays nothing and no place is favoured; in return a frame that is just being reused may be seen
 * half changed, which a sample can bear.
 *
 * @param function a {@link Prototype} or a {@link NativeFunction}
 * @param offset where in its text a script function is
 */
public record Glimpse(Object function, int offset) {
  /** The innermost calls, from the inside out, and on through the threads that wait for them. */
  public static List<Glimpse> ofStack(Vm vm, int maxCalls) {
    List<Glimpse> calls = new ArrayList<>();
    SqThread thread = vm.currentThread;
    for (int threads = 0; thread != null && threads < maxCalls; threads++) {
      Frame frame = thread.frame;
      for (; frame != null && frame.depth > 0 && calls.size() < maxCalls; frame = frame.caller) {
        Glimpse call = of(frame);
        if (call != null) {
          calls.add(call);
        }
      }
      thread = thread.resumer;
    }
    return calls;
  }

  private static @Nullable Glimpse of(Frame frame) {
    NativeFunction builtIn = frame.nativeFunction;
    Closure closure = frame.closure;
    if (frame.is(Frame.NATIVE)) {
      return builtIn == null ? null : new Glimpse(builtIn, 0);
    }
    if (closure == null) {
      return null;
    }
    int[] offsets = closure.prototype.debug.offsets();
    return new Glimpse(
        closure.prototype, offsets[Math.min(frame.instruction(), offsets.length - 1)]);
  }
}
