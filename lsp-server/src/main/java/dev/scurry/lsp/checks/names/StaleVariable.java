package dev.scurry.lsp.checks.names;

import dev.scurry.lsp.checks.Clusters;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.checks.source.Variables;
import dev.scurry.lsp.checks.spelling.Spelling;
import dev.scurry.lsp.checks.spelling.Words;
import dev.scurry.lsp.types.Absence;
import dev.scurry.lsp.types.RuntimeType;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.NameTokens;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** Weighs whether a bare name was meant as a variable: one that was renamed, or is out of scope. */
final class StaleVariable {
  /** So many qualified names, and no bare one, show a habit. */
  private static final int HABIT = 4;

  private final Findings findings;
  private final Document document;
  private final Census census;
  private final Node name;
  private final String text;

  StaleVariable(Findings findings, Census census, Node name) {
    this.findings = findings;
    this.document = findings.document();
    this.census = census;
    this.name = name;
    this.text = name.text();
  }

  Optional<Suspicion> suspicion(List<Node> uses) {
    if (!Census.areFew(uses) || (census.isFreeElsewhere(text) && !isACopiedMistake())) {
      return Optional.empty();
    }
    List<String> visible =
        new ArrayList<>(
            document.bindings().visibleAt(placeOfLookup()).stream()
                .map(LocalVariable::name)
                .filter(other -> !other.equals(text))
                .toList());
    Collections.reverse(visible);
    Optional<Node> namesake = namesake();
    boolean isWeakEnough = uses.size() <= Clusters.MOST_SLIPS && !extendsTheUnknown();
    Optional<Suspicion> found =
        suggest(visible, this::isNear)
            .or(
                () ->
                    namesake.map(
                        variable ->
                            reason(
                                " here; the variable of line "
                                    + findings.lineOf(variable)
                                    + " is out of scope")))
            .or(() -> suggest(visible, this::isReworded).map(Suspicion::weak))
            .or(
                () ->
                    isWeakEnough ? weakerEvidence(visible).map(Suspicion::weak) : Optional.empty());
    found = found.map(suspicion -> namesake.map(suspicion::at).orElse(suspicion));
    if (found.isEmpty() || !mayBeASlot() || namesake.filter(this::outweighsTheSlots).isPresent()) {
      return found;
    }
    boolean isOnlyAKey =
        namesake.isPresent()
            && isWeakEnough
            && looksLikeAVariable()
            && census.slots().isOnlyOfData(text, name);
    return isOnlyAKey ? found.map(Suspicion::weak) : Optional.empty();
  }

  /**
   * Pasted code takes a stale name along, into files that would write a slot otherwise, or with an
   * underscore that no game would.
   */
  private boolean isACopiedMistake() {
    return looksLikeAVariable()
        && (text.startsWith("_")
            ? !extendsTheUnknown()
            : census.isMostlyAVariable(text) && breaksAHabit());
  }

  boolean looksLikeAVariable() {
    return !Words.isCapitalized(text) && !Uses.isCalled(name);
  }

  private Optional<Suspicion> weakerEvidence(List<String> visible) {
    if (looksLikeAVariable() && census.isAVariableElsewhere(text)) {
      return Optional.of(reason(" here; elsewhere it is a variable"));
    }
    Optional<Suspicion> akin =
        looksLikeAVariable() && census.isOnlyHere(text) && !census.slots().isAnOtherMember(text)
            ? suggest(visible, this::isAkin)
            : Optional.empty();
    boolean isAMemberHere =
        !findings.semantics().catalog().find(document, Relation.MEMBER, text).isEmpty();
    return akin.or(
        () ->
            isAMemberHere && breaksAHabit()
                ? Optional.of(
                    reason(" here; this file reaches all other slots through 'this.' or '::'"))
                : Optional.empty());
  }

  private static Optional<Suspicion> suggest(List<String> visible, Predicate<String> suits) {
    return visible.stream()
        .filter(suits)
        .findFirst()
        .map(meant -> Suspicion.near(Code.UNDECLARED_NAME, meant));
  }

  private static Suspicion reason(String reason) {
    return Suspicion.because(Code.UNDECLARED_NAME, reason);
  }

  /** The nearest variable of that name in the file. */
  private Optional<Node> namesake() {
    return document.bindings().variables().stream()
        .filter(variable -> variable.name().equals(text) && !Variables.copiesASlot(variable))
        .map(LocalVariable::declaration)
        .min(Comparator.comparingInt(declaration -> Math.abs(declaration.start() - name.start())));
  }

  /** {@code local vector = Vector()} and {@code local maxHp = MAX_HP} are named so on purpose. */
  private boolean hasCaseOf(String variable) {
    return Words.isCapitalized(text) == Words.isCapitalized(variable);
  }

  private boolean isNear(String variable) {
    return hasCaseOf(variable)
        && (Words.areRestyled(text, variable)
            || (text.length() > 2 && !Uses.isCalled(name) && Spelling.isOneEdit(text, variable)));
  }

  private boolean isReworded(String variable) {
    if (text.startsWith(variable) && Words.addsAWord(text, variable)) {
      return true;
    }
    return hasCaseOf(variable)
        && !Uses.isCalled(name)
        && (Words.addsAWord(text, variable) || Words.addsAWord(variable, text))
        && !extendsTheUnknown();
  }

  /** A base class that we lack has fields of any name. */
  boolean extendsTheUnknown() {
    Type self = findings.semantics().ownerOf(document, name);
    return self.runtimeTypes().contains(RuntimeType.INSTANCE)
        && !findings.semantics().canSeeAllOf(self);
  }

  private boolean isAkin(String variable) {
    return Words.shareAnEnd(text, variable) || (text.length() > 2 && variable.startsWith(text));
  }

  /** A function may run with any table as {@code this}, unless it is a method of a known class. */
  private boolean mayBeASlot() {
    Semantics semantics = findings.semantics();
    return census.slots().isASlot(text)
        && !(semantics.ownerOf(document, name).isInstance()
            && semantics.absenceOf(document, name) == Absence.CERTAIN)
        && !breaksAHabit();
  }

  /** A variable of this very function is likelier than a field of some local table. */
  private boolean outweighsTheSlots(Node variable) {
    return NamePaths.enclosingFunction(variable).equals(NamePaths.enclosingFunction(name))
        && census.slots().isOnlyOfLocalTables(text);
  }

  /** Some authors reach every slot through {@code this.} or {@code ::}. */
  private boolean breaksAHabit() {
    return qualifiesOften(findings)
        && findings.nodes(Kind.NAME).stream()
            .filter(
                other -> document.bindings().variable(other) == null && !other.text().equals(text))
            .noneMatch(
                other ->
                    census.slots().isAScriptsSlot(other.text())
                        && !NameTokens.declares(other)
                        && findings.semantics().isDeclared(document, other));
  }

  static boolean qualifiesOften(Findings findings) {
    long onThis =
        findings.nodes(Kind.CHAIN).stream()
            .filter(chain -> new Expr.Chain(chain).head().kind() == Kind.THIS)
            .count();
    return findings.nodes(Kind.ROOT_ACCESS).size() + onThis >= HABIT;
  }

  /** A free variable of Squirrel 2 is looked up outside the function that lists it. */
  private int placeOfLookup() {
    Node list = name.ancestor(Kind.FREE_VARIABLES);
    return list == null ? name.start() : Objects.requireNonNull(list.parent()).fullStart() - 1;
  }
}
