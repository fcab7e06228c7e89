package dev.scurry.runtime;

import java.util.List;

/**
 * What ties a compiled function to its text. Offsets count the characters of {@link Chunk#source}.
 *
 * @param label what to call it: its name, or else the name that it is assigned to
 * @param start the offset where the function's text starts
 * @param end the offset where it ends
 * @param offsets for each instruction, the offset of the operation that it performs
 * @param statementOffsets for each instruction, the offset of the last statement begun before it,
 *     whose line is the one that the C interpreter reports
 * @param liveCounts for each instruction, a register from which on none is in use afterwards; for a
 *     jump back, after its loop
 * @param stops the instructions before which a debugger can stop, in ascending order
 * @param locals the local variables, in the order of their declaration, from {@code this} on
 * @param capturedNames the name of each of a closure's cells
 */
public record DebugInfo(
    String label,
    int start,
    int end,
    int[] offsets,
    int[] statementOffsets,
    int[] liveCounts,
    List<Stop> stops,
    List<Local> locals,
    List<String> capturedNames) {
  /** The label of a function that nothing names. */
  public static final String ANONYMOUS = "<anonymous>";

  /** The first instruction of a statement, a loop's condition or step, or the closing brace. */
  public record Stop(int pc, int offset) {}

  /**
   * A variable that is in scope from instruction {@code start} up to {@code end}. The names of a
   * {@code foreach} loop's own variables start with {@code @}.
   *
   * @param isCell whether the register holds a {@link Cell} around the value
   */
  public record Local(String name, int register, boolean isCell, int start, int end) {}
}
