package dev.scurry.lsp.checks.traps;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.Fix;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.Catalog;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.text.Edit;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Member;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A field's table or array is made once, with the class. Changing it changes every instance. */
public final class SharedDefault implements Check {
  private static final Set<String> CHANGING =
      Set.of("append", "push", "extend", "insert", "remove", "pop", "clear", "resize", "rawset");

  @Override
  public void run(Findings findings) {
    for (Node body : findings.nodes(Kind.CLASS_BODY)) {
      for (Node slot : body.children(Kind.SLOT)) {
        Member.Slot field = new Member.Slot(slot);
        Node name = field.nameToken();
        Kind value = field.value().kind();
        if (name != null && !field.isStatic() && (value == Kind.TABLE || value == Kind.ARRAY)) {
          check(findings, field, new Declaration(findings.document(), name));
        }
      }
    }
  }

  private static void check(Findings findings, Member.Slot field, Declaration declaration) {
    Optional<Node> change = firstChange(findings, declaration);
    if (change.isEmpty()
        || isReplaced(findings, declaration)
        || findings.semantics().isNamespace(declaration.containerName())) {
      return;
    }
    String message =
        "all instances share this "
            + (field.value().kind() == Kind.TABLE ? "table" : "array")
            + ", and line "
            + findings.lineOf(change.get())
            + " changes it; create it in the constructor, or make it static";
    findings
        .report(Code.SHARED_DEFAULT, declaration.nameToken(), message, fixes(findings, declaration))
        .see(change.get(), "it is changed here");
  }

  private static Optional<Node> firstChange(Findings findings, Declaration field) {
    Semantics semantics = findings.semantics();
    Document document = findings.document();
    Catalog catalog = semantics.catalog();
    Stream<Node> withMember =
        catalog.find(document, Relation.USED, field.name()).stream()
            .map(use -> NamePaths.receiverOf(use.token()))
            .map(receiver -> receiver == null ? null : NamePaths.nameToken(receiver));
    Stream<Node> withKey =
        catalog.find(document, Relation.MUTATED, field.name()).stream()
            .filter(write -> write.detail().equals(Relation.COMPUTED))
            .map(Occurrence::token);
    return Stream.concat(withMember, withKey)
        .filter(Objects::nonNull)
        .filter(name -> changes(NamePaths.expressionOf(name)))
        .filter(name -> semantics.ownerOf(document, name).isInstance())
        .filter(name -> semantics.resolveExactly(document, name).declarations().contains(field))
        .min(Comparator.comparingInt(Node::start));
  }

  private static boolean changes(Node container) {
    Node call = CallSites.methodCallOn(container);
    if (call != null) {
      return CHANGING.contains(CallSites.calleeName(call));
    }
    Node link = NamePaths.nextLink(container);
    Node user = link == null ? null : NamePaths.whole(link).parent();
    return link != null
        && user != null
        && (NamePaths.assignmentTo(link) != null
            || user.is(Kind.POSTFIX_UPDATE)
            || user.is(Kind.PREFIX_UPDATE));
  }

  /** Whether any code gives an instance its own, or may do so. */
  private static boolean isReplaced(Findings findings, Declaration field) {
    Semantics semantics = findings.semantics();
    for (Occurrence write : semantics.catalog().find(Relation.ASSIGNED, field.name())) {
      List<Declaration> written =
          semantics.resolveExactly(write.document(), write.token()).declarations();
      if (written.isEmpty() || written.contains(field)) {
        return true;
      }
    }
    return false;
  }

  private static Fix[] fixes(Findings findings, Declaration field) {
    Fix toStatic =
        new Fix("Make it static", List.of(Edit.insert(field.nameToken().start(), "static ")));
    return Stream.concat(new MoveToConstructor(findings, field).fix().stream(), Stream.of(toStatic))
        .toArray(Fix[]::new);
  }
}
