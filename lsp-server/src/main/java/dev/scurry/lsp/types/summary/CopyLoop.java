package dev.scurry.lsp.types.summary;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Stmt;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Recognises {@code foreach (k, v in source) target[k] <- v}, in its several spellings. */
public final class CopyLoop {
  /** {@code key} is the name in the brackets. */
  public record Write(Node source, Node target, Node key) {}

  private CopyLoop() {}

  static List<Write> writesIn(Stmt.Foreach loop) {
    List<Write> writes = new ArrayList<>(0);
    if (loop.key() != null) {
      collect(loop.body().node(), loop, writes);
    }
    return writes;
  }

  /** The write of a {@link Relation#COPIED} fact. */
  public static Write writeWith(Node key) {
    Node loop = key;
    while (true) {
      loop = Objects.requireNonNull(loop.ancestor(Kind.FOREACH_STATEMENT));
      Write write = asCopy(key, new Stmt.Foreach(loop));
      if (write != null) {
        return write;
      }
    }
  }

  private static void collect(Node node, Stmt.Foreach loop, List<Write> writes) {
    for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
      boolean mayBeKey = child.is(Kind.NAME) && (node.is(Kind.INDEX) || node.is(Kind.CALL));
      Write write = mayBeKey ? asCopy(child, loop) : null;
      if (write != null) {
        writes.add(write);
      } else if (child.childCount() > 0 && !child.kind().isFunction()) {
        collect(child, loop, writes);
      }
    }
  }

  private static @Nullable Write asCopy(Node key, Stmt.Foreach loop) {
    Node loopKey = loop.key();
    if (loopKey == null || !key.text().equals(loopKey.text())) {
      return null;
    }
    Node link = Objects.requireNonNull(key.parent());
    Node target;
    Node value;
    if (link.is(Kind.INDEX)) {
      Expr.Assignment assignment = NamePaths.assignmentTo(link);
      target = link.previousSibling();
      value = assignment == null ? null : assignment.value().node();
    } else {
      boolean writes =
          CallSites.isRawWriter(CallSites.calleeName(link))
              && key.equals(CallSites.argument(link, 0));
      target = CallSites.callReceiver(link);
      value = writes ? CallSites.argument(link, 1) : null;
    }
    return target != null && value != null && readsTheSlot(value, loop)
        ? new Write(loop.container().node(), target, key)
        : null;
  }

  /** Whether an expression has the loop's value in it, or indexes something by the loop's key. */
  private static boolean readsTheSlot(Node node, Stmt.Foreach loop) {
    Node variable = node.hasParent(Kind.INDEX) ? loop.key() : loop.value();
    return node.is(Kind.NAME)
        ? variable != null && node.text().equals(variable.text())
        : node.children().stream().anyMatch(child -> readsTheSlot(child, loop));
  }
}
