package dev.scurry.platform.draft;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.binding.Script;

/**
 * A place that uses a slot by its name.
 *
 * @param node a bare name, {@code ::name}, or {@code .name}
 * @param isRooted whether it can mean only a slot of the root table
 */
record Mention(Script script, Node node, boolean isRooted) {
  /** Whether it is a bare name that its file also declares as a local, out of reach from here. */
  boolean hasLocalNamesake() {
    return node.is(Kind.NAME)
        && script.bindings().variables().stream()
            .anyMatch(variable -> variable.name().equals(node.text()));
  }

  int distanceFrom(int offset) {
    return Math.max(0, Math.max(node.start() - offset, offset - node.end()));
  }

  /** {@code count = 0} with no {@code local} or {@code <-} before it. */
  boolean isBareAssignment() {
    return node.is(Kind.NAME)
        && Character.isLowerCase(node.text().charAt(0))
        && Surroundings.isTargetOf(node, Kind.ASSIGN);
  }
}
