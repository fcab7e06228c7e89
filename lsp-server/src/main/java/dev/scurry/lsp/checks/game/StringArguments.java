package dev.scurry.lsp.checks.game;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.source.Layout;
import dev.scurry.lsp.checks.spelling.Spelling;
import dev.scurry.lsp.types.Signature;
import dev.scurry.lsp.types.summary.Catalog;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Index;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.platform.doc.DocType;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.SyntaxError;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Link;
import dev.scurry.syntax.binding.Script;
import dev.scurry.text.SourceText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Strings whose parameter says what they hold: code, or one of a set of names. */
public final class StringArguments implements Check {
  private static final DocType CODE = new DocType.StringOf(DocType.StringOf.CODE);
  private static final DocType FUNCTION = new DocType.StringOf(DocType.StringOf.FUNCTION);
  private static final DocType SCRIPT = new DocType.StringOf(DocType.StringOf.SCRIPT);

  @Override
  public void run(Findings findings) {
    Map<DocType, Set<String>> sets = new HashMap<>();
    for (Node call : findings.nodes(Kind.CALL)) {
      if (call.child(Kind.STRING) == null || !call.hasParent(Kind.CHAIN)) {
        continue;
      }
      List<Expr> arguments = new Link.Call(call).arguments();
      List<Signature> overloads =
          findings.semantics().signatures(findings.document(), call).stream()
              .filter(
                  signature ->
                      signature.document().isDeclaration()
                          && suitsItsLiterals(signature, arguments))
              .toList();
      for (int i = 0; i < arguments.size() && !overloads.isEmpty(); i++) {
        if (arguments.get(i) instanceof Expr.StringLiteral string) {
          check(findings, string, typesAt(overloads, i), sets);
        }
      }
    }
  }

  /** An overload may be for one value of a parameter alone. */
  private static boolean suitsItsLiterals(Signature signature, List<Expr> arguments) {
    return IntStream.range(0, arguments.size())
        .allMatch(
            i ->
                !(signature.declaredType(i) instanceof DocType.Literal wanted)
                    || (arguments.get(i) instanceof Expr.StringLiteral given
                        && given.text().equalsIgnoreCase(wanted.text())));
  }

  private static List<DocType> typesAt(List<Signature> overloads, int index) {
    return overloads.stream()
        .flatMap(signature -> Stream.ofNullable(signature.declaredType(index)))
        .flatMap(type -> type.alternatives().stream())
        .toList();
  }

  private static void check(
      Findings findings,
      Expr.StringLiteral string,
      List<DocType> types,
      Map<DocType, Set<String>> sets) {
    if (types.contains(CODE)) {
      checkCode(findings, string);
    } else if (types.contains(FUNCTION)) {
      checkFunction(findings, string);
    } else if (!types.contains(SCRIPT)) {
      checkName(
          findings,
          string,
          types.stream()
              .map(
                  type ->
                      sets.computeIfAbsent(
                          type,
                          unused -> findings.semantics().stringsOf(type, findings.document())))
              .toList());
    }
  }

  private static void checkCode(Findings findings, Expr.StringLiteral string) {
    // Where code must pass through a map editor, which takes no quotes, a backtick stands for one.
    String code = string.text().replace('`', '"');
    Dialect dialect = findings.document().configuration().dialect();
    List<SyntaxError> errors = Script.parse(SourceText.of(code), dialect).errors();
    if (errors.isEmpty()) {
      return;
    }
    SyntaxError first = errors.get(0);
    String written = string.node().text();
    int start = string.start() + written.indexOf('"') + 1;
    // An escape shifts what follows it.
    boolean isVerbatim = string.end() - 1 - start == code.length();
    Span span =
        isVerbatim && first.start() < first.end()
            ? new Span(start + first.start(), start + first.end())
            : Span.of(string.node());
    findings
        .report(
            Code.SYNTAX_IN_STRING,
            span,
            "the code in this string does not compile: " + first.message())
        .restsOnPlatform();
  }

  /** The function may be in any script, so only a slip of one in this file counts. */
  private static void checkFunction(Findings findings, Expr.StringLiteral string) {
    Catalog catalog = findings.semantics().catalog();
    String text = string.text();
    List<Relation> slots = List.of(Relation.GLOBAL, Relation.MEMBER, Relation.ADDED);
    if (slots.stream().anyMatch(relation -> catalog.has(relation, text))) {
      return;
    }
    slots.stream()
        .flatMap(relation -> catalog.keys(findings.document(), relation).stream())
        .filter(other -> Spelling.isSlip(text, other))
        .sorted()
        .findFirst()
        .ifPresent(meant -> reportSlip(findings, string, "there is no function ", meant));
  }

  private static void reportSlip(
      Findings findings, Expr.StringLiteral string, String opening, String meant) {
    String message = opening + Layout.quote(string.node()) + Spelling.suggestion(meant);
    findings
        .report(Code.MISSPELT_STRING, string.node(), message, Spelling.fix(string.node(), meant))
        .restsOnPlatform();
  }

  /** Sets are open, and many games ignore case, so only a slip that is made in one file counts. */
  private static void checkName(
      Findings findings, Expr.StringLiteral string, List<Set<String>> sets) {
    String text = string.text();
    if (sets.stream().anyMatch(set -> set.contains(text))
        || sets.stream().flatMap(Set::stream).anyMatch(text::equalsIgnoreCase)
        || findings.project().find(Index.MENTIONS, text).size() > 1) {
      return;
    }
    sets.stream()
        .flatMap(Set::stream)
        .filter(other -> Spelling.isSlip(text, other))
        .sorted()
        .findFirst()
        .ifPresent(meant -> reportSlip(findings, string, "the game is not known to have ", meant));
  }
}
