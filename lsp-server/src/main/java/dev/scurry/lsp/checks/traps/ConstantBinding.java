package dev.scurry.lsp.checks.traps;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Finding;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.source.Constants;
import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.DeclarationKind;
import dev.scurry.lsp.types.summary.Catalog;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Index;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Constants are bound when a file is compiled. So one from a file that is loaded later is not
 * found, and one from earlier hides every slot of its name.
 */
public final class ConstantBinding implements Check {
  /** Files by the constants and enums at their top level. */
  public static final Index CONSTANTS = new Index(document -> constantsIn(document).keySet());

  private static final Derived<Document, Map<String, Node>> DECLARED =
      new Derived<>(ConstantBinding::findConstants);

  @Override
  public void run(Findings findings) {
    LoadOrder order = new LoadOrder(findings.project());
    Map<String, List<Document>> homes = new HashMap<>();
    Set<String> reported = new HashSet<>();
    for (Node name : findings.nodes(Kind.NAME)) {
      if (findings.document().bindings().variable(name) != null || reported.contains(name.text())) {
        continue;
      }
      List<Document> found =
          homes.computeIfAbsent(name.text(), key -> findings.project().find(CONSTANTS, key));
      if (found.size() == 1 && check(findings, name, found.get(0), order)) {
        reported.add(name.text());
      }
    }
  }

  private static boolean check(Findings findings, Node name, Document home, LoadOrder order) {
    Declaration constant =
        new Declaration(home, Objects.requireNonNull(constantsIn(home).get(name.text())));
    boolean isHere = home == findings.document();
    LoadOrder.Order when =
        !isHere
            ? order.of(home, findings.document())
            : constant.nameToken().start() < name.start()
                ? LoadOrder.Order.BEFORE
                : LoadOrder.Order.AFTER;
    String quoted = "'" + name.text() + "'";
    Finding finding;
    if (when == LoadOrder.Order.AFTER && !mayBeASlot(findings, name)) {
      String cause =
          isHere
              ? "is declared further down"
              : "is declared in "
                  + home.id().name()
                  + ", which is loaded after this file is compiled";
      finding =
          findings.report(
              Code.LATE_CONSTANT,
              name,
              quoted + " " + cause + "; constants are bound at compile time");
    } else if (when == LoadOrder.Order.BEFORE && isWritten(name)) {
      finding =
          findings.report(
              Code.HIDDEN_BY_CONSTANT,
              name,
              quoted + " is a constant by now, so the compiler will refuse to write it");
    } else if (when == LoadOrder.Order.BEFORE && meansASlot(findings, name, constant)) {
      finding =
          findings.report(
              Code.HIDDEN_BY_CONSTANT,
              name,
              quoted
                  + " is the constant here, and not the slot of that name; reach the slot through 'this.' or '::'");
    } else {
      return false;
    }
    finding.see(constant, "the constant");
    return true;
  }

  /** A name that is not bound is looked up as a slot, and scripts do copy constants into slots. */
  private static boolean mayBeASlot(Findings findings, Node name) {
    Catalog catalog = findings.semantics().catalog();
    return catalog.find(Relation.GLOBAL, name.text()).size() > 1
        || catalog.has(Relation.MEMBER, name.text())
        || catalog.has(Relation.ADDED, name.text())
        || catalog.has(Relation.TESTED, name.text())
        || catalog.find(Relation.CALLED, "getconsttable").stream()
            .anyMatch(ConstantBinding::handsOnTheTable)
        || Uses.isTried(name);
  }

  private static boolean handsOnTheTable(Occurrence getter) {
    Node call = NamePaths.nextLink(NamePaths.expressionOf(getter.token()));
    return call != null && NamePaths.nextLink(call) == null;
  }

  private static boolean isWritten(Node name) {
    return Uses.isWritten(name) || name.hasParent(Kind.CLASS_DECLARATION);
  }

  /** Whether the file has a slot of that name that the use could reach, with another value. */
  private static boolean meansASlot(Findings findings, Node name, Declaration constant) {
    Node value = constant.value();
    if (value == null || constant.kind() == DeclarationKind.ENUM) {
      return false;
    }
    Node function = NamePaths.enclosingFunction(name);
    return Stream.of(Relation.GLOBAL, Relation.MEMBER)
        .flatMap(
            relation ->
                findings
                    .semantics()
                    .catalog()
                    .find(findings.document(), relation, name.text())
                    .stream())
        .map(found -> new Declaration(findings.document(), found.token()))
        .filter(slot -> slot.kind() != DeclarationKind.CONSTANT)
        .filter(
            slot ->
                slot.literal() == null
                    || (slot.kind() != DeclarationKind.ENUM_MEMBER
                        && Span.of(slot.literal()).contains(Span.of(function))))
        .map(Declaration::value)
        .anyMatch(
            other ->
                other != null
                    && !Constants.areAlike(other, value)
                    && !other.text().equals(name.text()));
  }

  private static Map<String, Node> constantsIn(Document document) {
    return document.derived(DECLARED);
  }

  private static Map<String, Node> findConstants(Document document) {
    Map<String, Node> names = new HashMap<>();
    if (!document.isDeclaration()) {
      for (Node statement : document.tree().root().children()) {
        boolean isConstant =
            statement.is(Kind.CONST_DECLARATION) || statement.is(Kind.ENUM_DECLARATION);
        Node name = isConstant ? statement.child(Kind.IDENTIFIER) : null;
        if (name != null) {
          names.putIfAbsent(name.text(), name);
        }
      }
    }
    return Map.copyOf(names);
  }
}
