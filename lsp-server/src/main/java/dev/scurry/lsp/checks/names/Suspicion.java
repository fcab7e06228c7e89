package dev.scurry.lsp.checks.names;

import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Finding;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.Fix;
import dev.scurry.lsp.checks.spelling.Spelling;
import dev.scurry.syntax.Node;
import org.jspecify.annotations.Nullable;

/**
 * A reason to think that an undeclared name is a mistake, and not the game's.
 *
 * @param reason continues a message
 * @param meant the name to write in its place, if one is known
 * @param place a variable of the same name that is out of scope
 * @param isWeak whether a slot of a script that we lack would look the same
 */
record Suspicion(
    Code code,
    String reason,
    @Nullable String meant,
    @Nullable Node place,
    boolean restsOnPlatform,
    boolean isWeak) {
  static Suspicion near(Code code, String meant) {
    return new Suspicion(code, Spelling.suggestion(meant), meant, null, false, false);
  }

  static Suspicion because(Code code, String reason) {
    return new Suspicion(code, reason, null, null, false, false);
  }

  Suspicion at(Node variable) {
    return new Suspicion(code, reason, meant, variable, restsOnPlatform, isWeak);
  }

  Suspicion fromThePlatform(boolean condition) {
    return new Suspicion(code, reason, meant, place, condition, isWeak);
  }

  Suspicion weak() {
    return new Suspicion(code, reason, meant, place, restsOnPlatform, true);
  }

  void report(Findings findings, Node name, String opening) {
    Fix[] fixes = meant == null ? new Fix[0] : new Fix[] {Spelling.fix(name, meant)};
    Finding finding = findings.report(code, name, opening + reason, fixes);
    if (restsOnPlatform) {
      finding.restsOnPlatform();
    }
    if (isWeak) {
      findings.clusters().add(finding, "that we see all of the file's scope", name.text());
    }
    if (place != null) {
      finding.see(place, "a variable of that name");
    }
  }
}
