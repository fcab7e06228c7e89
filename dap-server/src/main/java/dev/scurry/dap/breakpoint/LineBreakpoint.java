package dev.scurry.dap.breakpoint;

import dev.scurry.api.debug.Point;
import dev.scurry.api.debug.Position;
import java.util.List;
import org.eclipse.lsp4j.debug.BreakpointNotVerifiedReason;
import org.eclipse.lsp4j.debug.Source;
import org.jspecify.annotations.Nullable;

/** A breakpoint or a logpoint where the user put it, which need not be where there is code. */
record LineBreakpoint(Trigger trigger, int line, @Nullable Integer column) {
  /** Finds its points, and tells the client where it landed. */
  List<Point> place(Locations locations, Source source) {
    if (line < 1) {
      trigger.reject(BreakpointNotVerifiedReason.FAILED, "There is no such line.");
      return List.of();
    }
    List<Point> points =
        column == null ? locations.forLine(line) : locations.forColumn(line, column);
    if (points.isEmpty()) {
      trigger.reject(BreakpointNotVerifiedReason.FAILED, "There is no code on or after this line.");
    } else {
      Position landed = points.get(0).position();
      String moved = "Moved to line " + landed.line() + ", the next with code to stop at.";
      trigger.verifyAt(source, landed, landed.line() == line ? null : moved);
    }
    return points;
  }
}
