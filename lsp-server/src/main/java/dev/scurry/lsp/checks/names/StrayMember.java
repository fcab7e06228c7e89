package dev.scurry.lsp.checks.names;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Clusters;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.source.Damage;
import dev.scurry.lsp.checks.source.Receivers;
import dev.scurry.lsp.checks.source.TestCode;
import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.summary.Catalog;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.platform.Platform;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A member that is near no other, on a receiver of which the project uses many that all exist. What
 * a game, a library or a file of data adds to a value is seldom a single name.
 */
public final class StrayMember implements Check {

  /**
   * So many members must be known for each one that is not: on a namespace, and on any receiver.
   */
  private static final int KNOWN_ON_A_NAMESPACE = 6;

  private static final int KNOWN_ON_ANY = 10;

  /** Libraries mark what they add to others' objects, as in {@code MV_addTraits}. */
  private static final Pattern PREFIXED = Pattern.compile("[A-Za-z]+_.*[a-z][A-Z].*");

  @Override
  public void run(Findings findings) {
    Census census = new Census(findings);
    for (Node access : findings.nodes(Kind.MEMBER_ACCESS)) {
      Node name = access.child(Kind.IDENTIFIER);
      if (name == null || Receivers.timesUsed(findings, name) > Clusters.MOST_SLIPS) {
        continue;
      }
      if (isOnAnOwnNamespace(findings, access)
          ? isLacking(findings, census, name)
          : isUnheardOf(findings, census, name)) {
        report(findings, name);
      }
    }
  }

  private static void report(Findings findings, Node name) {
    if (!findings.hasReported(name)
        && !Uses.isTried(name)
        && !Damage.mayHide(findings.project(), findings.document(), name.text())) {
      findings
          .report(
              Code.UNKNOWN_MEMBER,
              name,
              "nothing gives '%s' a member '%s'".formatted(Receivers.keyOf(name), name.text()))
          .restsOnPlatform();
    }
  }

  /**
   * Whether the path starts at a global that a script makes, with no doubt that it is the first.
   */
  private static boolean isOnAnOwnNamespace(Findings findings, Node access) {
    Node global = Namespaces.rootOf(findings.document(), access);
    return global != null
        && findings.semantics().catalog().find(Relation.GLOBAL, NamePaths.name(global)).stream()
            .anyMatch(
                slot ->
                    !slot.document().isDeclaration()
                        && !TestCode.isADoubleFor(slot.document(), findings.document())
                        && slot.token().ancestor(Kind.IF_STATEMENT) == null
                        && isALiteral(new Declaration(slot.document(), slot.token()).value()));
  }

  private static boolean isALiteral(@Nullable Node value) {
    return value != null && (value.is(Kind.TABLE) || value.kind().isClass());
  }

  private static boolean isLacking(Findings findings, Census census, Node name) {
    Semantics semantics = findings.semantics();
    Document document = findings.document();
    if (semantics.isDeclared(document, name) || census.slots().isBuiltIn(name.text())) {
      return false;
    }
    Type owner = semantics.ownerOf(document, name);
    return !semantics.declarationsOf(owner).isEmpty()
        && isAmongKnown(findings, census, name, KNOWN_ON_A_NAMESPACE)
        && !semantics.mayBeProvided(document, name)
        && !UnseenMembers.mayInclude(findings, name, owner)
        && !mayBeCopiedIn(findings, census, name.text(), owner)
        && !isInAnotherVersion(findings, name);
  }

  /**
   * Projects keep several versions of a file, and the nearest need not be the one that is loaded.
   */
  private static boolean isInAnotherVersion(Findings findings, Node name) {
    return findings.semantics().catalog().find(Relation.MEMBER, name.text()).stream()
        .filter(slot -> !slot.document().isDeclaration())
        .map(slot -> new Declaration(slot.document(), slot.token()).containerName())
        .anyMatch(Receivers.keyOf(name)::equals);
  }

  /**
   * Namespaces are filled from literals and lists of names, by helpers that inference can't follow.
   */
  private static boolean mayBeCopiedIn(Findings findings, Census census, String name, Type owner) {
    if (findings.semantics().takesComputedKeys(owner)) {
      return census.slots().isAScriptsSlot(name) || census.strings().isMadeByAString(name);
    }
    Catalog catalog = findings.semantics().catalog();
    return catalog.find(Relation.GLOBAL, name).stream()
            .anyMatch(slot -> !slot.document().isDeclaration())
        || catalog.find(Relation.MEMBER, name).stream().anyMatch(StrayMember::isInALooseTable);
  }

  private static boolean isInALooseTable(Occurrence slot) {
    Node table = new Declaration(slot.document(), slot.token()).literal();
    Node holder = table == null ? null : Holders.holder(table);
    return table != null
        && table.is(Kind.TABLE)
        && (holder == null || new Declaration(slot.document(), holder).isVariable());
  }

  /** A field that is only read may be data's, but a method or an assigned slot must be made. */
  private static boolean isUnheardOf(Findings findings, Census census, Node name) {
    Node access = NamePaths.expressionOf(name);
    String text = name.text();
    return (Uses.isCalled(access) || Uses.isWritten(access))
        && !census.slots().isAKnownMember(text)
        && census.isOnlyHere(text)
        && !census.strings().isQuotedHere(text)
        && knowsTheGamesMembers(findings, census)
        && isAmongKnown(findings, census, name, KNOWN_ON_ANY)
        && !PREFIXED.matcher(text).matches()
        && !mayBeOfANewerLibrary(findings, name)
        && !answersAnyName(findings, name)
        && !Gaps.lacksALibrary(findings);
  }

  private static boolean answersAnyName(Findings findings, Node name) {
    Semantics semantics = findings.semantics();
    return semantics
        .members(semantics.ownerOf(findings.document(), name), findings.document())
        .stream()
        .anyMatch(member -> member.name().equals("_get") || member.name().equals("_set"));
  }

  private static boolean knowsTheGamesMembers(Findings findings, Census census) {
    Platform platform = findings.document().configuration().platform();
    return platform.isNone() || !platform.isPartial() || census.slots().knowsTheOtherMembers();
  }

  /** A global that no script of the project makes may be of a later release than ours. */
  private static boolean mayBeOfANewerLibrary(Findings findings, Node name) {
    Node global = Namespaces.rootOf(findings.document(), NamePaths.expressionOf(name));
    return global != null
        && findings.semantics().catalog().find(Relation.GLOBAL, NamePaths.name(global)).stream()
            .allMatch(
                slot ->
                    slot.document().isDeclaration()
                        || TestCode.isADoubleFor(slot.document(), findings.document())
                        || !isAFilledLiteral(
                            new Declaration(slot.document(), slot.token()).value()));
  }

  private static boolean isAFilledLiteral(@Nullable Node value) {
    return value != null
        && isALiteral(value)
        && (value.child(Kind.SLOT) != null || value.kind().isClass());
  }

  private static boolean isAmongKnown(Findings findings, Census census, Node name, int perStray) {
    String receiver = Receivers.keyOf(name);
    int used = Receivers.membersOf(findings, receiver).size();
    return !receiver.isEmpty() && used >= perStray * Math.max(1, census.straysOn(receiver).size());
  }
}
