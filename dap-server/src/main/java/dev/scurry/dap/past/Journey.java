package dev.scurry.dap.past;

import dev.scurry.dap.breakpoint.Breakpoints;
import dev.scurry.dap.client.Refusal;
import dev.scurry.dap.trap.Cause;
import dev.scurry.replay.Moment;
import dev.scurry.replay.Recording;
import dev.scurry.replay.Take;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.debug.StoppedEventArgumentsReason;
import org.jspecify.annotations.Nullable;

/**
 * One way back. It is made on the thread of the run that the user is leaving, which stays as it is
 * until another has arrived: so a journey that fails or is cancelled loses nothing.
 */
public final class Journey {
  /**
   * Makes the run that the user will see. Its listener must call {@link #arrive} at the
   * destination.
   */
  public interface Traveller {
    DebuggedRun board(Take take, Journey journey);
  }

  private static final int LOOK_MILLIS = 100;

  /** How much earlier than it must a search for writes begins, to serve the next steps back too. */
  private static final int LEAD_TICKS = 200_000;

  private final DebuggedRun from;
  private final Replay present;
  private final RunHistory history;
  private final Stage stage;
  private final BooleanSupplier isCancelled;
  private final Moment now;
  private final CompletableFuture<Boolean> arrival = new CompletableFuture<>();
  private final CompletableFuture<Boolean> welcome = new CompletableFuture<>();
  private Cause cause = new Cause();

  /**
   * @throws Refusal if the run can't be repeated
   */
  public Journey(DebuggedRun from, Stage stage, BooleanSupplier isCancelled) {
    this.from = from;
    this.stage = stage;
    this.isCancelled = isCancelled;
    present = Objects.requireNonNull(from.replay);
    history = present.history;
    now = present.take.now();
    if (history.recording.isFull()) {
      throw new Refusal(
          "the program has read more than the "
              + Recording.MAX_MEGABYTES
              + " MB that are kept for stepping back");
    }
  }

  /**
   * Why the program stands where it does, after {@link #make}: at the destination, or where it was.
   */
  public Cause cause() {
    return cause;
  }

  /**
   * Goes to a line, or to the last hit of a breakpoint since then.
   *
   * @param line null for the program's first
   * @return whether another run has taken over
   */
  public boolean make(@Nullable Moment line, Traveller traveller) {
    Moment floor = line != null ? line : present.take.firstLine();
    cause =
        new Cause()
            .add(
                line != null
                    ? StoppedEventArgumentsReason.STEP
                    : StoppedEventArgumentsReason.ENTRY);
    if (floor == null || !floor.isBefore(now)) {
      return false;
    }
    boolean hasArrived = false;
    try (Progress progress = new Progress(from.context.client())) {
      Sightings.Sighting hit = lastHitSince(floor, progress);
      cause = hit == null ? cause : hit.cause();
      hasArrived = travel(hit == null ? floor : hit.moment(), traveller, progress);
    } catch (Refusal failure) {
      history.sightings.reset(-1, 0);
      cause = new Cause().add(StoppedEventArgumentsReason.PAUSE);
      from.context.client().output.note(String.valueOf(failure.getMessage()), null);
    } finally {
      welcome.complete(hasArrived);
    }
    return hasArrived;
  }

  /** On the traveller's thread: waits for the old run to hand over, and tells whether it has. */
  public boolean arrive() {
    arrival.complete(true);
    return welcome.join();
  }

  private Sightings.@Nullable Sighting lastHitSince(Moment floor, Progress progress) {
    Sightings sightings = history.sightings;
    Breakpoints breakpoints = from.context.breakpoints();
    boolean isWatching = !breakpoints.watchpoints().isEmpty();
    boolean isKnown =
        (!isWatching || sightings.hasWritesUntil(now))
            && sightings.isFor(breakpoints.version())
            && sightings.settles(floor, now);
    long firstTick = isWatching ? floor.tick() - LEAD_TICKS : 0;
    if (!isKnown) {
      scout(firstTick, true, progress);
    }
    if (!sightings.settles(floor, now)) {
      scout(firstTick, false, progress);
    }
    return sightings.lastIn(floor, now);
  }

  private void scout(long firstTick, boolean mayLeap, Progress progress) {
    Take take = newTake();
    Scout scout = new Scout(from.context, history, take, firstTick, now, mayLeap);
    CompletableFuture<Boolean> end = new CompletableFuture<>();
    stage.perform(take, () -> end.complete(scout.hasFinished()));
    await(
        end, scout.run, () -> progress.report("Looking for breakpoints", take.ticks(), now.tick()));
    history.sightings.scoutedUntil(now);
  }

  private boolean travel(Moment destination, Traveller traveller, Progress progress) {
    Take take = newTake();
    DebuggedRun run = traveller.board(take, this);
    Objects.requireNonNull(run.replay).headFor(destination);
    stage.perform(take, () -> arrival.complete(false));
    await(arrival, run, () -> progress.report("Running again", take.ticks(), destination.tick()));
    if (!stage.adopt(take)) {
      return false;
    }
    present.take.leave();
    from.abandon();
    history.frontier = now.isBefore(history.frontier) ? history.frontier : now;
    history.sightings.dropFrom(destination);
    return true;
  }

  private Take newTake() {
    return history.newTake(stage::openVm, from.context.breakpoints().watchablePlaces());
  }

  private void await(CompletableFuture<Boolean> success, DebuggedRun run, Runnable report) {
    while (success.copy().completeOnTimeout(null, LOOK_MILLIS, TimeUnit.MILLISECONDS).join()
        == null) {
      if (isCancelled.getAsBoolean()) {
        run.abandon();
        success.join(); // It shares the history, so it must be out of it before this run goes on.
        throw new Refusal("Going back was cancelled.");
      }
      report.run();
    }
    if (!success.join()) {
      throw new Refusal(
          "Can't go back: run again, the program took another way or ran out of memory.");
    }
  }
}
