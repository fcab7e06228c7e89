package dev.scurry.dap.past;

import dev.scurry.adapter.Keepsake;
import dev.scurry.adapter.VariablePlace;
import dev.scurry.api.Squirrel;
import dev.scurry.dap.breakpoint.Trigger;
import dev.scurry.replay.Moment;
import dev.scurry.replay.Recording;
import dev.scurry.replay.Take;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;

/** All that is known of a launched program's run. It outlives the VMs in which that was played. */
public final class RunHistory {
  private static final int EDIT_BYTES = 400;

  final Recording recording = new Recording();

  /** In the order of their moments. */
  final List<Intervention> edits = new ArrayList<>();

  final Sightings sightings = new Sightings();

  /** The latest moment from which the user has gone back. What lies before it has been seen. */
  Moment frontier = Moment.START;

  private final Map<Trigger, Moment> lastLogged = new WeakHashMap<>();

  /**
   * A new run of the program, which will find all that the edits and the data breakpoints refer to.
   */
  public Take newTake(Supplier<Squirrel> opener, List<VariablePlace> watched) {
    List<Keepsake> wanted = new ArrayList<>();
    watched.forEach(place -> wanted.addAll(place.parts()));
    for (Intervention edit : edits) {
      if (edit instanceof Intervention.Evaluation evaluation) {
        wanted.addAll(evaluation.extras().values());
        wanted.addAll(evaluation.target() == null ? List.of() : evaluation.target().parts());
      }
    }
    return new Take(recording, opener, wanted);
  }

  /** Closes the program's files. */
  public void close() throws IOException {
    recording.close();
  }

  /** Returns false if there is no room for it. */
  boolean insert(int index, Intervention edit) {
    boolean fits =
        recording.spend(
            EDIT_BYTES
                + (edit instanceof Intervention.Evaluation evaluation
                    ? evaluation.aside().bytes()
                    : 0));
    if (fits) {
      edits.add(index, edit);
    }
    return fits;
  }

  /**
   * Whether a logpoint has not printed at this moment, or at a later one. It is taken to print now.
   */
  boolean isNewTo(Trigger logpoint, Moment now) {
    boolean isNew = lastLogged.getOrDefault(logpoint, Moment.START).isBefore(now);
    if (isNew) {
      lastLogged.put(logpoint, now);
    }
    return isNew;
  }

  void eraseAfter(Moment now, int editsKept) {
    edits.subList(editsKept, edits.size()).clear();
    lastLogged.replaceAll((logpoint, last) -> now.isBefore(last) ? now : last);
    frontier = Moment.START;
  }
}
