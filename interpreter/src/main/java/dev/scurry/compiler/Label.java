package dev.scurry.compiler;

import java.util.ArrayList;
import java.util.List;

/** A place further on in the code, and the jumps that wait to learn where it is. */
final class Label {
  final List<Integer> jumps = new ArrayList<>(2);

  /** The most instructions that can have run without a poll on the way to those jumps. */
  int unpolled;
}
