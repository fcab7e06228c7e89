package dev.scurry.lsp.checks.traps;

import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.Fix;
import dev.scurry.lsp.checks.source.Layout;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.text.Edit;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Member;
import dev.scurry.syntax.ast.Stmt;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fix that gives each instance its own value of a field, if none would be left with null. */
record MoveToConstructor(Findings findings, Declaration field) {
  private static final String CONSTRUCTOR = "constructor";

  Optional<Fix> fix() {
    Node value = Objects.requireNonNull(field.value());
    Node opening = constructorBrace();
    if (opening == null || dependsOnItsPlace(value) || isUsedWithoutConstructor()) {
      return Optional.empty();
    }
    Document document = findings.document();
    Node next = Objects.requireNonNull(opening.nextToken());
    boolean isOneLine = findings.lineOf(next) == findings.lineOf(opening);
    String before =
        isOneLine ? " " : Layout.lineBreak(document) + Layout.indentation(document, next.start());
    String assignment = "this." + field.name() + " = " + value.text() + ";";
    List<Edit> edits =
        Stream.of(new Edit(Span.of(value), "null"), Edit.insert(opening.end(), before + assignment))
            .sorted(Comparator.comparingInt(edit -> edit.span().start()))
            .toList();
    return Optional.of(new Fix("Create it in the constructor", edits));
  }

  private @Nullable Node constructorBrace() {
    for (Node method : Objects.requireNonNull(field.node().parent()).children(Kind.METHOD)) {
      Node block = method.child(Kind.BLOCK);
      if (block != null && new Member.Method(method).name().equals(CONSTRUCTOR)) {
        return block.firstChild();
      }
    }
    return null;
  }

  /** In the constructor a name may mean a parameter or a member, and a call would be repeated. */
  private static boolean dependsOnItsPlace(Node node) {
    return node.is(Kind.NAME)
        || node.is(Kind.THIS)
        || node.is(Kind.CALL)
        || node.children().stream().anyMatch(MoveToConstructor::dependsOnItsPlace);
  }

  private boolean isUsedWithoutConstructor() {
    Semantics semantics = findings.semantics();
    Set<Declaration> family = new LinkedHashSet<>(semantics.containersOf(field));
    Deque<Declaration> pending = new ArrayDeque<>(family);
    while (!pending.isEmpty()) {
      for (Declaration subtype : semantics.subtypes(pending.remove())) {
        if (skipsBaseConstructor(subtype)) {
          return true;
        }
        if (family.add(subtype)) {
          pending.add(subtype);
        }
      }
    }
    // As in `Bag.items`, `Bag.add(1)` or `Bag.instance()`.
    return family.stream()
        .flatMap(type -> semantics.catalog().find(Relation.USED, type.name()).stream())
        .anyMatch(use -> !use.detail().equals(CONSTRUCTOR));
  }

  private boolean skipsBaseConstructor(Declaration type) {
    return findings.semantics().ownMembers(type).stream()
        .filter(member -> member.name().equals(CONSTRUCTOR))
        .map(Declaration::value)
        .anyMatch(function -> function == null || !startsWithBaseConstructor(function));
  }

  private static boolean startsWithBaseConstructor(Node function) {
    Node block = function.child(Kind.BLOCK);
    List<Stmt> statements = block == null ? List.of() : new Stmt.Block(block).statements();
    if (statements.isEmpty() || !(statements.get(0) instanceof Stmt.Expression first)) {
      return false;
    }
    Node call = NamePaths.tip(first.expression().node());
    return call.is(Kind.CALL) && CallSites.calleeName(call).equals(CONSTRUCTOR);
  }
}
