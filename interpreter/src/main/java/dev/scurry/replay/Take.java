package dev.scurry.replay;

import dev.scurry.adapter.DebugBridge;
import dev.scurry.adapter.Keepsake;
import dev.scurry.api.Squirrel;
import dev.scurry.api.Value;
import dev.scurry.api.debug.DebugException;
import dev.scurry.api.debug.ScriptFunction;
import dev.scurry.api.debug.Source;
import dev.scurry.api.debug.StackFrame;
import dev.scurry.bridge.Bridge;
import dev.scurry.runtime.Numbering;
import dev.scurry.runtime.ScriptError;
import dev.scurry.stdlib.StandardLibrary;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.Vm;
import dev.scurry.vm.debug.Clock;
import dev.scurry.vm.debug.Trail;
import java.util.Collection;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One run of a recorded program, on a VM of its own. It gets the answers that earlier takes got,
 * and repeats nothing that they printed or wrote. Once it {@linkplain #lead leads}, it goes on into
 * the world where the {@link Recording} ends.
 */
public final class Take {
  /** Code that the debugger runs. */
  public interface Evaluation {
    Value run() throws DebugException;
  }

  private static final long OPENING_STACK_BYTES = 16L << 20;

  public final Squirrel squirrel;
  private final Numbering numbering = new Numbering();
  private final Recording recording;
  private final Vm vm;
  private final Deck deck;

  /**
   * @param opener opens the VM, each time alike
   * @param wanted the values that will be looked for in this take
   */
  public Take(Recording recording, Supplier<Squirrel> opener, Collection<Keepsake> wanted) {
    this.recording = recording;
    wanted.forEach(value -> value.serial().ifPresent(numbering::expect));
    squirrel = openNumbered(opener);
    vm = Bridge.vm(squirrel);
    deck = new Deck(recording, squirrel::interrupt);
    StandardLibrary library = StandardLibrary.of(vm);
    library.host = new TapedHost(library.host, deck, vm);
    if (library.notes != null) {
      library.notes = deck.mouth(recording.notes, library.notes);
    }
    vm.collector.bePunctual();
    vm.hooks.clock.start();
  }

  /** The thread on which the program must run. */
  public Thread newThread(Runnable program, String name, long stackBytes) {
    return numbering.newThread(program, name, stackBytes);
  }

  /** Has the lines of a source that was just loaded count for {@link #lineBefore}. */
  public void follow(Source source) {
    for (ScriptFunction function : source.functions()) {
      if (function.source() == source) {
        vm.hooks.trail.mark(DebugBridge.prototype(function));
      }
    }
  }

  /** Asks {@code isAlert} before each statement and return of the sources that it will follow. */
  public void guard(BooleanSupplier isAlert, Runnable report) {
    vm.hooks.trail.sentinel =
        new Trail.Sentinel() {
          @Override
          public boolean isAlert() {
            return isAlert.getAsBoolean();
          }

          @Override
          public void report() {
            report.run();
          }
        };
  }

  /** The moment of the event that the listener is hearing. */
  public Moment now() {
    return new Moment(vm.hooks.clock.now(vm.currentThread()));
  }

  /** Any thread may ask this, and gets a count that may be a little old. */
  public long ticks() {
    return vm.hooks.clock.ticks();
  }

  /** Runs the bell at a later tick, in place of any other. It may arm points, but run no script. */
  public void setAlarm(long tick, Runnable bell) {
    vm.hooks.clock.setAlarm(tick, bell);
  }

  /** When a call's latest line began; or, if it has begun none, the line that led to it. */
  public @Nullable Moment lineBefore(StackFrame frame) {
    SqThread thread = DebugBridge.activation(frame).thread();
    return momentOf(Trail.latestLine(thread, frame.depth()));
  }

  public @Nullable Moment firstLine() {
    return momentOf(vm.hooks.trail.first());
  }

  /** Runs an evaluation apart from the program's tape; or again, if the aside has been used. */
  public Value evaluate(Aside aside, Evaluation evaluation) throws DebugException {
    deck.beginAside(aside);
    numbering.beginAside(aside.firstSerial);
    try {
      return evaluation.run();
    } finally {
      recording.nextAside = Math.min(recording.nextAside, numbering.endAside());
      deck.endAside();
    }
  }

  /** Lets it reach the world. If it departs from the recording, the rest of that is erased. */
  public void lead(Runnable onDeparture) {
    deck.onNewFuture = onDeparture;
  }

  /** Erases the rest of the recording, so that all that this take does from here on is real. */
  public void eraseFuture() {
    deck.eraseFuture();
  }

  /** Cuts it off from the world for good. Only on its own thread. */
  public void leave() {
    deck.leave(
        () -> {
          try {
            StandardLibrary.of(vm).flush();
          } catch (ScriptError earlierLoss) {
            // The run that goes on meets it again.
          }
        });
  }

  private Squirrel openNumbered(Supplier<Squirrel> opener) {
    try {
      return CompletableFuture.supplyAsync(
              opener, work -> newThread(work, "scurry opener", OPENING_STACK_BYTES).start())
          .join();
    } catch (CompletionException failure) {
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }
  }

  private static @Nullable Moment momentOf(Clock.@Nullable Reading reading) {
    return reading == null ? null : new Moment(reading);
  }
}
