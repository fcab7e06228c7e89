package dev.scurry.lsp.checks.values;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.Fix;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.text.Edit;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Link;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A call of the built-in {@code format} or {@code printf} that does not match its format. */
public final class FormatArguments implements Check {
  private static final Pattern CONVERSION = Pattern.compile("(?s)%%|%[-+ #0]*\\d*(?:\\.\\d*)?(.?)");
  private static final String NUMERIC = "diouxXcfeEgG";
  private static final Set<String> FUNCTIONS = Set.of("format", "printf");
  private static final Set<String> NOT_STRINGS = Set.of("integer", "float", "bool");

  @Override
  public void run(Findings findings) {
    for (Node call : findings.nodes(Kind.CALL)) {
      if (FUNCTIONS.contains(CallSites.calleeName(call)) && !call.hasErrors()) {
        List<Expr> arguments = new Link.Call(call).arguments();
        if (!arguments.isEmpty()
            && arguments.get(0) instanceof Expr.StringLiteral format
            && isBuiltIn(call, findings)) {
          check(format, arguments.subList(1, arguments.size()), findings);
        }
      }
    }
  }

  private static boolean isBuiltIn(Node call, Findings findings) {
    Node name = NamePaths.nameToken(CallSites.callee(call));
    List<Declaration> meaning =
        name == null
            ? List.of()
            : findings.semantics().resolveExactly(findings.document(), name).declarations();
    return !meaning.isEmpty() && meaning.get(0).document().isBuiltIn();
  }

  private static void check(Expr.StringLiteral format, List<Expr> values, Findings findings) {
    List<MatchResult> conversions =
        CONVERSION
            .matcher(format.text())
            .results()
            .filter(match -> match.group(1) != null)
            .toList();
    for (MatchResult conversion : conversions) {
      String letter = conversion.group(1);
      if (letter.isEmpty() || !(letter.equals("s") || NUMERIC.contains(letter))) {
        String message = "'%s' is not a valid conversion; a percent sign is written '%%%%'";
        findings.report(
            Code.FORMAT_ARGUMENTS, format.node(), message.formatted(conversion.group().strip()));
        return;
      }
    }
    int wanted = conversions.size();
    if (wanted != values.size()) {
      findings.report(
          Code.FORMAT_ARGUMENTS,
          wanted < values.size() ? values.get(wanted).node() : format.node(),
          "the format takes %d value%s, but gets %d"
              .formatted(wanted, wanted == 1 ? "" : "s", values.size()));
      return;
    }
    for (int i = 0; i < wanted; i++) {
      checkType(conversions.get(i), values.get(i).node(), findings);
    }
  }

  private static void checkType(MatchResult conversion, Node value, Findings findings) {
    Type type = findings.semantics().typeOf(findings.document(), value);
    String actual = type.isComplete() ? findings.semantics().label(type) : "";
    boolean wantsString = conversion.group(1).equals("s");
    if (wantsString && NOT_STRINGS.contains(actual)) {
      boolean isAtom = value.is(Kind.NAME) || value.is(Kind.CHAIN);
      List<Edit> edits =
          isAtom
              ? List.of(Edit.insert(value.end(), ".tostring()"))
              : List.of(Edit.insert(value.start(), "("), Edit.insert(value.end(), ").tostring()"));
      findings.report(
          Code.FORMAT_ARGUMENTS,
          value,
          "'" + conversion.group() + "' takes a string, but this is of type " + actual,
          new Fix("Convert it with tostring()", edits).safe());
    } else if (!wantsString && actual.equals("string")) {
      findings.report(
          Code.FORMAT_ARGUMENTS,
          value,
          "'" + conversion.group() + "' takes a number, but this is a string");
    }
  }
}
