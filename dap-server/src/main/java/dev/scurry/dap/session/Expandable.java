package dev.scurry.dap.session;

import dev.scurry.api.debug.StackFrame;
import dev.scurry.dap.client.Refusal;
import dev.scurry.dap.control.Stop;
import dev.scurry.dap.value.Branch;
import dev.scurry.dap.value.Row;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code variablesReference} stands for.
 *
 * @param branch gives its children as they are now, since an evaluation may have changed them
 * @param frame where a new value for one of them is evaluated
 * @param lasts whether it outlives the stop, as a result in the console does
 */
record Expandable(Supplier<Branch> branch, @Nullable StackFrame frame, boolean lasts) {
  int register(Stop stop) {
    return lasts ? stop.keep(this) : stop.register(this);
  }

  static Expandable lookUp(Stop stop, int reference) {
    Expandable found = stop.lookUp(reference, Expandable.class, "variables reference");
    if (found.lasts && found.frame != null && !found.frame.isCurrent()) {
      return new Expandable(found.branch, null, true);
    }
    if (found.frame != null) {
      Stop.requireCurrent(found.frame);
    }
    return found;
  }

  Row row(String name) {
    Row row = branch.get().find(name);
    if (row == null) {
      throw new Refusal("there is no '" + name + "' here");
    }
    return row;
  }
}
