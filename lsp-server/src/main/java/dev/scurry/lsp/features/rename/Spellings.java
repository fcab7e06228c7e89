package dev.scurry.lsp.features.rename;

import static java.util.Objects.requireNonNull;

import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.concurrent.Cancellation;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Where strings hold a part of a name. */
final class Spellings {
  private static final Derived<Document, List<Node>> AFFIXES = new Derived<>(Spellings::affixesIn);

  private Spellings() {}

  /** Whether some key is made by adding to a string that starts or ends the name. */
  static boolean mayBeJoined(Project project, String name) {
    for (Document document : project.documents()) {
      Cancellation.check();
      for (Node affix : document.derived(AFFIXES)) {
        String part = NamePaths.text(affix);
        boolean fits =
            affix.previousSibling() == null ? name.startsWith(part) : name.endsWith(part);
        if (fits && !part.isEmpty() && part.length() < name.length()) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<Node> affixesIn(Document document) {
    List<Node> affixes = new ArrayList<>();
    collect(document.tree().root(), document, affixes);
    return affixes;
  }

  private static void collect(Node node, Document document, List<Node> affixes) {
    if (node.is(Kind.BINARY) && new Expr.Binary(node).firstOperator() == Kind.PLUS) {
      Stream.of(node.firstChild(), node.lastChild())
          .filter(end -> end != null && end.is(Kind.STRING) && isAKey(node, document))
          .forEach(affixes::add);
    }
    node.children().forEach(child -> collect(child, document, affixes));
  }

  /** Whether a value is used as a key, at once or through the local that it is given to. */
  private static boolean isAKey(Node value, Document document) {
    Node parent = requireNonNull(NamePaths.whole(value).parent());
    Node local = parent.is(Kind.VARIABLE) ? parent.firstChild() : null;
    LocalVariable variable = local == null ? null : document.bindings().variable(local);
    if (variable != null) {
      return variable.uses().stream().anyMatch(use -> isAKey(use, document));
    }
    return parent.is(Kind.INDEX)
        || (parent.is(Kind.BINARY) && new Expr.Binary(parent).firstOperator() == Kind.IN)
        || (parent.is(Kind.CALL) && CallSites.calleeName(parent).startsWith("raw"));
  }
}
