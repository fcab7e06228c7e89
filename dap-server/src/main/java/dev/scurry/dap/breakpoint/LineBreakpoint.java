package dev.scurry.dap.breakpoint;

import dev.scurry.api.debug.Point;
import dev.scurry.api.debug.Position;
import dev.scurry.dap.client.Revision;
import java.util.List;
import org.eclipse.lsp4j.debug.BreakpointNotVerifiedReason;
import org.jspecify.annotations.Nullable;

/** A breakpoint or a logpoint where the user put it, which need not be where there is code. */
record LineBreakpoint(Trigger trigger, int line, @Nullable Integer column) {
  /**
   * The points at which it stops, in code that was loaded from an earlier revision of its file, or
   * from the same.
   */
  List<Point> pointsIn(BreakableSites locations, Revision revision) {
    int loaded = revision.toLoaded(line);
    if (line < 1 || loaded == Revision.NONE) {
      return List.of();
    }
    return column == null ? locations.forLine(loaded) : locations.forColumn(loaded, column);
  }

  /** Tells the client where it landed, or why it did not. */
  void report(List<Point> points, Revision revision, org.eclipse.lsp4j.debug.Source source) {
    if (line < 1) {
      trigger.reject(BreakpointNotVerifiedReason.FAILED, "There is no such line.");
    } else if (revision.toLoaded(line) == Revision.NONE) {
      trigger.reject(
          BreakpointNotVerifiedReason.PENDING,
          "This line was edited after the program loaded the file. Restart to stop here.");
    } else if (points.isEmpty()) {
      trigger.reject(BreakpointNotVerifiedReason.FAILED, "There is no code on or after this line.");
    } else {
      Position landed = points.get(0).position();
      int shown = revision.toCurrent(landed.line());
      trigger.verifyAt(
          source,
          new Position(shown, landed.column()),
          shown == line ? null : "Moved to line " + shown + ", the next with code to stop at.");
    }
  }
}
