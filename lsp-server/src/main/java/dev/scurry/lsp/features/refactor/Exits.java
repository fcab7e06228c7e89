package dev.scurry.lsp.features.refactor;

import static java.util.Objects.requireNonNull;

import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;

/** How control leaves a fragment. */
enum Exits {
  /** It runs to its end. */
  FALL_THROUGH,
  /** It returns, and nothing of its function can run after it. */
  RETURN,
  /** It does what only code in its own function can do. */
  TIED;

  static Exits of(Fragment fragment) {
    if (fragment.has(node -> isTied(node, fragment), false)) {
      return TIED;
    }
    if (!fragment.has(node -> node.is(Kind.RETURN_STATEMENT), false)) {
      return FALL_THROUGH;
    }
    Node last = fragment.last();
    Node body = requireNonNull(last.parent());
    boolean endsFunction =
        body.is(Kind.BLOCK)
            && requireNonNull(last.nextSibling()).is(Kind.RIGHT_BRACE)
            && requireNonNull(body.parent()).kind().isFunction();
    return (last.is(Kind.RETURN_STATEMENT) || endsFunction) ? RETURN : TIED;
  }

  private static boolean isTied(Node node, Fragment fragment) {
    return switch (node.kind()) {
      case YIELD_STATEMENT, VARARG, VARGC -> true;
      case THIS -> Uses.isWritten(node);
      case NAME, IDENTIFIER -> node.text().equals("callee") || node.text().equals("getstackinfos");
      case BREAK_STATEMENT, CONTINUE_STATEMENT -> !fragment.contains(targetOf(node));
      default -> false;
    };
  }

  private static Node targetOf(Node jump) {
    Node node = jump;
    while (!isLoop(node)
        && !(node.is(Kind.SWITCH_STATEMENT) && jump.is(Kind.BREAK_STATEMENT))
        && !node.is(Kind.FILE)) {
      node = requireNonNull(node.parent());
    }
    return node;
  }

  static boolean isLoop(Node node) {
    return switch (node.kind()) {
      case WHILE_STATEMENT, DO_STATEMENT, FOR_STATEMENT, FOREACH_STATEMENT -> true;
      default -> false;
    };
  }
}
