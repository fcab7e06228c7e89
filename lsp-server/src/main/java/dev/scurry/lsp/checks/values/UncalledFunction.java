package dev.scurry.lsp.checks.values;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.Fix;
import dev.scurry.lsp.checks.source.Commonplace;
import dev.scurry.lsp.checks.source.Constants;
import dev.scurry.lsp.checks.source.OperatorKinds;
import dev.scurry.lsp.checks.source.Receivers;
import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.types.RuntimeType;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.summary.Catalog;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * {@code if (tile.isWet)} and {@code list.len > 0}: a function is used where its result was meant.
 */
public final class UncalledFunction implements Check {
  private static final Set<String> MEMBERS_OF_FUNCTIONS =
      Set.of(
          "call",
          "pcall",
          "acall",
          "pacall",
          "bindenv",
          "getinfos",
          "getroot",
          "setroot",
          "weakref",
          "tostring");

  /** How often a member of an unknown value must be called elsewhere to count as a method. */
  private static final int FEWEST_CALLS = 3;

  @Override
  public void run(Findings findings) {
    for (Kind kind : List.of(Kind.MEMBER_ACCESS, Kind.ROOT_ACCESS, Kind.NAME)) {
      for (Node use : findings.nodes(kind)) {
        Node name = NamePaths.nameToken(use);
        if (name != null
            && needsAResult(use)
            && !isARoutineField(findings, name)
            && findings.document().bindings().variable(name) == null
            && isAFunction(findings, use, name)
            && !Receivers.hasTwoMeanings(findings, name)
            && !isCalledNearby(findings, name)) {
          findings.report(
              Code.UNCALLED_FUNCTION,
              name,
              "'%s' is a function, and is not called here".formatted(name.text()),
              Fix.replace("Call it", Span.at(name.end()), "()"));
        }
      }
    }
  }

  private static boolean isARoutineField(Findings findings, Node name) {
    return name.hasParent(Kind.MEMBER_ACCESS)
        && Commonplace.isMember(findings, name)
        && !findings.semantics().catalog().has(Relation.CALLED, name.text());
  }

  private static boolean needsAResult(Node use) {
    Node next = NamePaths.nextLink(use);
    if (next != null) {
      return next.is(Kind.MEMBER_ACCESS) && !MEMBERS_OF_FUNCTIONS.contains(NamePaths.name(next));
    }
    Node whole = NamePaths.whole(use);
    return whole.kind().isExpression()
        && (Uses.isTested(use) || Uses.isComputedWith(use) || isComparedWithALiteral(whole));
  }

  private static boolean isComparedWithALiteral(Node whole) {
    return whole.hasParent(Kind.BINARY)
        && Expr.of(Objects.requireNonNull(whole.parent())) instanceof Expr.Binary binary
        && OperatorKinds.isEquality(binary.firstOperator())
        && binary.operands().stream().anyMatch(Constants::isNumberOrString);
  }

  private static boolean isAFunction(Findings findings, Node use, Node name) {
    Semantics semantics = findings.semantics();
    Catalog catalog = semantics.catalog();
    boolean isMember = use.is(Kind.MEMBER_ACCESS);
    Type type = semantics.typeOf(findings.document(), use);
    if (type.isComplete()) {
      return type.runtimeTypes().equals(Set.of(RuntimeType.FUNCTION))
          && !catalog.has(Relation.ASSIGNED, name.text())
          && (isMember || semantics.canSeeAllOf(semantics.ownerOf(findings.document(), name)));
    }
    boolean isLikely = type.runtimeTypes().equals(Set.of(RuntimeType.FUNCTION));
    return isMember
        && (type.isUnknown() || isLikely)
        && (isOtherwiseAlwaysCalled(catalog, name) || isAGetterWithALink(findings, use, name));
  }

  /** As in {@code actor.getFlags.set(1)}, where all that has the name is a method, often called. */
  private static boolean isAGetterWithALink(Findings findings, Node use, Node name) {
    Catalog catalog = findings.semantics().catalog();
    String text = name.text();
    List<Occurrence> members = catalog.find(Relation.MEMBER, text);
    return NamePaths.nextLink(use) != null
        && catalog.count(Relation.CALLED, text) >= FEWEST_CALLS
        && catalog.count(Relation.USED, text) == 1
        && !catalog.has(Relation.ASSIGNED, text)
        && !catalog.has(Relation.ADDED, text)
        && !members.isEmpty()
        && members.stream().allMatch(member -> member.token().hasParent(Kind.METHOD));
  }

  private static boolean isOtherwiseAlwaysCalled(Catalog catalog, Node name) {
    String receiver = NamePaths.key(Objects.requireNonNull(NamePaths.receiverOf(name)));
    if (receiver.isEmpty()
        || catalog.find(Relation.CALLED, name.text()).size() < FEWEST_CALLS
        || catalog.has(Relation.ASSIGNED, name.text())) {
      return false;
    }
    int calls = 0;
    for (Occurrence other : catalog.find(Relation.USED, receiver)) {
      if (other.detail().equals(name.text()) && !other.token().equals(name)) {
        if (!Uses.isCalled(NamePaths.expressionOf(other.token()))) {
          return false;
        }
        calls++;
      }
    }
    return calls >= FEWEST_CALLS;
  }

  /** {@code if (onDone) onDone()} asks whether there is such a function. */
  private static boolean isCalledNearby(Findings findings, Node name) {
    Node expression = NamePaths.expressionOf(name);
    return Uses.isTested(expression)
        && !Occurrence.within(
                NamePaths.enclosingFunction(name),
                findings
                    .semantics()
                    .catalog()
                    .find(findings.document(), Relation.CALLED, name.text()))
            .isEmpty();
  }
}
