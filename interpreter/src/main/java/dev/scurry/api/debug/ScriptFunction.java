package dev.scurry.api.debug;

import dev.scurry.runtime.DebugInfo;
import dev.scurry.runtime.Prototype;
import dev.scurry.vm.debug.CodeFacts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The code of a function, or of a text's top level. Every closure made from it shares it. */
public final class ScriptFunction {
  final Prototype prototype;

  private final Source source;
  private @Nullable String name;
  private volatile @Nullable Layout layout;
  private boolean areExitsArmed;

  /**
   * @param byInstruction the point before each instruction, where there is one
   * @param backEdges the instructions that loop back to the first point. They are armed with it, to
   *     tell the start of a call from the next turn of a loop that opens the function.
   */
  private record Layout(List<Point> points, @Nullable Point[] byInstruction, int[] backEdges) {}

  ScriptFunction(Source source, Prototype prototype) {
    this.source = source;
    this.prototype = prototype;
  }

  public Source source() {
    return source;
  }

  /**
   * What the text calls it, with the classes and tables around it: {@code Shop.buy} for {@code
   * function Shop::buy} and for {@code Shop.buy <- function}. The top level is {@code main}, and a
   * function that nothing names is {@code <anonymous>}.
   */
  public String name() {
    if (name == null) {
      String declared = isTopLevel() ? null : source.names.ofFunctionAt(prototype.debug.start());
      name = Objects.requireNonNullElse(declared, prototype.debug.label());
    }
    return name;
  }

  /** The names of the parameters, without {@code this}; the last may be {@code ...}. */
  public List<String> parameters() {
    List<String> parameters = new ArrayList<>(prototype.signature.parameters());
    if (prototype.signature.isVariadic()) {
      parameters.add("...");
    }
    return List.copyOf(parameters);
  }

  public boolean isTopLevel() {
    return prototype == source.chunk.main();
  }

  /** Where its text starts. */
  public Position position() {
    return source.positionAt(prototype.debug.start());
  }

  /** Its points in the order of the code, without those of nested functions. */
  public List<Point> points() {
    return layout().points;
  }

  @Nullable Point pointAt(int instruction) {
    return layout().byInstruction[instruction];
  }

  boolean loopsToStart(int instruction) {
    return Arrays.binarySearch(layout().backEdges, instruction) >= 0;
  }

  /** Brings the code in line with a point that was armed or disarmed. */
  void patch(Point point) {
    patch(point.instruction);
    if (point == points().get(0)) {
      for (int backEdge : layout().backEdges) {
        patch(backEdge);
      }
    }
  }

  /** Arms the instructions by which a call of it ends, or no longer. */
  void setExitsArmed(boolean armed) {
    areExitsArmed = armed;
    for (int pc = 0; pc < prototype.code.length; pc++) {
      if (CodeFacts.leavesFrame(prototype, pc)) {
        patch(pc);
      }
    }
  }

  void patch(int instruction) {
    Point point = pointAt(instruction);
    prototype.setArmed(
        instruction,
        (point != null && point.isArmed())
            || (areExitsArmed && CodeFacts.leavesFrame(prototype, instruction))
            || (loopsToStart(instruction) && points().get(0).isArmed()));
  }

  private Layout layout() {
    Layout known = layout;
    return known != null ? known : layOut();
  }

  private synchronized Layout layOut() {
    if (layout != null) {
      return layout;
    }
    @Nullable Point[] byInstruction = new Point[prototype.code.length];
    for (DebugInfo.Stop stop : prototype.debug.stops()) {
      byInstruction[stop.pc()] = Point.statement(this, stop.pc(), stop.offset());
    }
    List<Point> points = new ArrayList<>();
    for (int pc = 0; pc < byInstruction.length; pc++) {
      Point point = byInstruction[pc];
      if (point == null && CodeFacts.isCall(prototype, pc)) {
        point = Point.call(this, pc, prototype.debug.offsets()[pc]);
        byInstruction[pc] = point;
      }
      if (point != null) {
        points.add(point);
      }
    }
    int first = points.isEmpty() ? -1 : points.get(0).instruction;
    int[] backEdges =
        IntStream.range(0, byInstruction.length)
            .filter(pc -> CodeFacts.loopsBackTo(prototype, pc, first))
            .toArray();
    Layout made = new Layout(List.copyOf(points), byInstruction, backEdges);
    layout = made;
    return made;
  }

  @Override
  public String toString() {
    return name();
  }
}
