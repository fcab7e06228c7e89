package dev.scurry.lsp.types.values;

import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.binding.Bindings;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the variables behind names. In a long file it binds only the functions that are asked
 * about, as binding all of it would be most of the cost of a keystroke.
 */
public final class VariableLookup {
  private static final int LONG_FILE = 30_000;

  /** A request that strays into more functions than this is better off binding whole files. */
  private static final int MOST_PIECES = 64;

  private final Inference in;
  private final Map<Node, Bindings> pieces = new HashMap<>();

  /** By the token that declares the local. */
  private final Map<Node, Bindings> fileLocals = new HashMap<>();

  public VariableLookup(Inference inference) {
    this.in = inference;
  }

  public @Nullable LocalVariable variable(Node token) {
    LocalVariable variable = around(token).variable(token);
    Document document = in.documentOf(token);
    if (variable == null || variable.function().parent() != null || isBoundWhole(document)) {
      return variable;
    }
    // One piece does not show what other functions do with a local of the file.
    return fileLocals
        .computeIfAbsent(
            variable.declaration(),
            unused ->
                fileLocals.size() < MOST_PIECES
                    ? Bindings.ofName(document.tree(), variable.name())
                    : document.bindings())
        .variable(token);
  }

  private boolean isBoundWhole(Document document) {
    return !in.speculates || document.text().length() < LONG_FILE;
  }

  /** Bindings that cover a token, and the function that it is in. */
  public Bindings around(Node token) {
    Document document = in.documentOf(token);
    if (isBoundWhole(document)) {
      return document.bindings();
    }
    Node piece = token;
    for (Node node = token.parent(); node != null; node = node.parent()) {
      piece = node.kind().isFunction() ? node : piece;
    }
    return pieces.computeIfAbsent(
        piece, node -> pieces.size() < MOST_PIECES ? Bindings.within(node) : document.bindings());
  }
}
