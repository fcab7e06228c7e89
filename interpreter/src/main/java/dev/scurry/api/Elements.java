package dev.scurry.api;

import dev.scurry.runtime.Null;
import dev.scurry.vm.operations.Iteration;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One pass of {@link Value#elements}. */
final class Elements implements Iterator<Value> {
  private final HostedMachine machine;
  private final Value container;
  private Object position = Null.NULL;
  private @Nullable Value next;
  private boolean hasEnded;

  Elements(HostedMachine machine, Value container) {
    this.machine = machine;
    this.container = container;
  }

  @Override
  public boolean hasNext() {
    if (next == null && !hasEnded) {
      next = container.type() == ValueType.GENERATOR ? nextYielded() : nextHeld();
      hasEnded = next == null;
    }
    return next != null;
  }

  @Override
  public Value next() {
    Value element = hasNext() ? next : null;
    if (element == null) {
      throw new NoSuchElementException();
    }
    next = null;
    return element;
  }

  /** What a generator returns is no element. */
  private @Nullable Value nextYielded() {
    Value yielded = container.isDone() ? null : container.resume();
    return container.isDone() ? null : yielded;
  }

  private @Nullable Value nextHeld() {
    Optional<Iteration.Step> step =
        machine.attempt(
            () -> Optional.ofNullable(Iteration.next(machine.thread(), container.raw, position)));
    if (step.isEmpty()) {
      return null;
    }
    position = step.get().position();
    return machine.wrap(step.get().value());
  }
}
