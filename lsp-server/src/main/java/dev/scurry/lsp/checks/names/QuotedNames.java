package dev.scurry.lsp.checks.names;

import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.source.OperatorKinds;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import java.util.Objects;

/** Strings that may make a slot: as its key, or as code that is run. */
final class QuotedNames {
  private final Findings findings;
  private final KnownSlots slots;

  QuotedNames(Findings findings) {
    this.findings = findings;
    this.slots = new KnownSlots(findings.project());
  }

  /** Whether a string in this file holds the name, as a key or as code that makes the slot. */
  boolean isQuotedHere(String name) {
    return isQuotedIn(findings.document(), name);
  }

  /** The same for any script. It reads them all, so ask last. */
  boolean isMadeByAString(String name) {
    return findings.project().documents().stream()
        .anyMatch(script -> !script.isDeclaration() && isQuotedIn(script, name));
  }

  private boolean isQuotedIn(Document script, String name) {
    String text = script.text();
    for (int at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + name.length())) {
      Node token = script.tree().tokenAt(at);
      if (token.is(Kind.STRING) && token.start() < at && isKeyOrTarget(token, name, at)) {
        return true;
      }
    }
    return false;
  }

  private boolean isKeyOrTarget(Node string, String name, int at) {
    String rest = string.tree().text().substring(at + name.length(), string.end());
    return (NamePaths.text(string).equals(name) && !isOnlyRead(string))
        || rest.stripLeading().startsWith("<-");
  }

  /**
   * A string that is compared, or given to the game as {@code "player"} often is, makes no slot.
   */
  private boolean isOnlyRead(Node string) {
    Node parent = Objects.requireNonNull(string.parent());
    return switch (parent.kind()) {
      case CASE_CLAUSE -> true;
      case BINARY -> OperatorKinds.isEquality(new Expr.Binary(parent).firstOperator());
      case CALL ->
          slots.isASlot(CallSites.calleeName(parent))
              && !slots.isAScriptsSlot(CallSites.calleeName(parent));
      default -> false;
    };
  }
}
