package dev.scurry.vm;

import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.Prototype;
import dev.scurry.runtime.ScriptError;
import dev.scurry.vm.debug.DebugHook;
import java.util.ArrayDeque;
import java.util.Queue;

/**
 * Only code that was seen to run is translated. This hands what one run saw to the next, in which
 * even code that runs once is then translated.
 */
public final class Hindsight implements DebugHook {
  private final Queue<Chunk> earlier = new ArrayDeque<>();
  private int runs;

  /** The first VM is watched, and the second gets what it saw. */
  public void follow(Vm vm) {
    runs++;
    vm.translations.threshold = 0;
    vm.hooks.attach(this);
  }

  @Override
  public void compiled(Chunk chunk) {
    if (runs == 1) {
      earlier.add(chunk);
      return;
    }
    Chunk twin = earlier.poll();
    if (twin != null && twin.source.text().equals(chunk.source.text())) {
      for (int i = 0; i < chunk.functions.size(); i++) {
        Prototype function = chunk.functions.get(i);
        function.feedback = twin.functions.get(i).feedback;
        function.discardTranslations();
      }
    }
  }

  @Override
  public void reached(SqThread thread) {}

  @Override
  public void called(SqThread thread) {}

  @Override
  public void returning(SqThread thread, Object value) {}

  @Override
  public void thrown(SqThread thread, ScriptError error) {}

  @Override
  public void polled(SqThread thread) {}
}
