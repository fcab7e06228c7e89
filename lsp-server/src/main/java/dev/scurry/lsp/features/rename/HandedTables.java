package dev.scurry.lsp.features.rename;

import static java.util.Objects.requireNonNull;

import dev.scurry.lsp.features.names.Use;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.Mentions;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.HashSet;
import java.util.Set;

/** The tables that scripts pass to the host, which may read their keys as the scripts do. */
final class HandedTables {
  private final Use use;
  private final Set<Node> followed = new HashSet<>();

  private HandedTables(Use use) {
    this.use = use;
  }

  /** Whether a use makes a key for data in a table that its own file hands over. */
  static boolean haveKey(Use use) {
    if (!use.declares() || HostKnowledge.of(use.project()) == HostKnowledge.NONE) {
      return false;
    }
    Declaration key = new Declaration(use.document(), use.token());
    Node value = key.value();
    if (value != null && value.kind().isFunction()) {
      return false;
    }
    Node receiver = NamePaths.receiverOf(use.token());
    Node table = key.literal();
    return receiver != null
        ? new HandedTables(use).isHandedUnder(receiver)
        : (table != null && table.is(Kind.TABLE) && new HandedTables(use).isHanded(table));
  }

  private boolean isHanded(Node value) {
    Node parent = requireNonNull(NamePaths.whole(value).parent());
    return switch (parent.kind()) {
      case CALL -> isOfTheHost(parent);
      case ARRAY -> isHanded(parent);
      case SLOT -> parent.hasParent(Kind.TABLE) && isHanded(requireNonNull(parent.parent()));
      case VARIABLE, ASSIGNMENT -> {
        Node holder = Holders.holder(value);
        yield holder != null && isHandedUnder(holder);
      }
      default -> false;
    };
  }

  /** Whether the value of a local or of a bare global is handed over. */
  private boolean isHandedUnder(Node name) {
    if (!name.kind().isToken() || !followed.add(name)) {
      return false;
    }
    LocalVariable variable = use.document().bindings().variable(name);
    return (variable != null ? variable.uses() : Mentions.tokens(use.document(), name.text()))
        .stream()
            .map(NamePaths::expressionOf)
            .anyMatch(each -> NamePaths.nextLink(each) == null && isHanded(each));
  }

  private boolean isOfTheHost(Node call) {
    Node name = NamePaths.nameToken(CallSites.callee(call));
    return name != null
        && !CallSites.isDerivation(call)
        && use.semantics().resolve(use.document(), name).declarations().stream()
            .map(Declaration::document)
            .allMatch(file -> file.isDeclaration() && !file.isBuiltIn());
  }
}
