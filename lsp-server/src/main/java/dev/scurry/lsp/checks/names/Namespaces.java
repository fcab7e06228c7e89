package dev.scurry.lsp.checks.names;

import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Paths of names from a global, each of which leads to one value wherever it stands. */
final class Namespaces {
  private Namespaces() {}

  /** The global that a member access starts at, as {@code ::A} in {@code ::A.b.c}. */
  static @Nullable Node rootOf(Document document, Node access) {
    Node link = access;
    while (link.is(Kind.MEMBER_ACCESS)) {
      link = Objects.requireNonNull(link.previousSibling());
    }
    boolean isGlobal =
        link.is(Kind.ROOT_ACCESS)
            || (link.is(Kind.NAME) && document.bindings().variable(link) == null);
    return isGlobal ? link : null;
  }
}
