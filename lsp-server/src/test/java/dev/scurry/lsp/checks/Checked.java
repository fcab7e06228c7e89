package dev.scurry.lsp.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import java.util.List;
import java.util.Optional;

/** What one check finds in a fixture's current file. */
record Checked(Fixture fixture, List<Diagnostic> diagnostics) {
  static Checked by(Code code, String text) {
    return by(code, Fixture.of(text));
  }

  static Checked by(Code code, Fixture fixture) {
    List<Diagnostic> all = Checker.check(fixture.project(), fixture.document());
    if (code != Code.SYNTAX && all.stream().anyMatch(found -> found.code() == Code.SYNTAX)) {
      throw new AssertionError("the fixture does not compile: " + all);
    }
    return new Checked(fixture, all.stream().filter(found -> found.code() == code).toList());
  }

  /** Asserts that the check reports just the one place that a snippet has in «», if it has one. */
  static void assertMarks(Code code, String marked) {
    List<String> expected =
        marked.lines().filter(line -> line.contains("«")).map(String::strip).toList();
    assertThat(by(code, marked.replaceAll("[«»]", "")).places()).isEqualTo(expected);
  }

  /** The line of each finding, with its span in «». */
  List<String> places() {
    return diagnostics.stream()
        .map(found -> fixture.show(fixture.document(), found.span()))
        .toList();
  }

  List<String> messages() {
    return diagnostics.stream().map(Diagnostic::message).toList();
  }

  /** The text after the preferred fix of the first finding, if it has one. */
  Optional<String> preferred() {
    return diagnostics
        .get(0)
        .preferredFix()
        .map(fix -> Fixture.apply(fixture.document(), fix.edits()));
  }

  /** The places that the first finding links to. */
  List<String> related() {
    return diagnostics.get(0).related().stream()
        .map(place -> fixture.show(place.document(), place.span()))
        .toList();
  }

  /** The text after each fix of the first finding. */
  List<String> fixed() {
    return diagnostics.get(0).fixes().stream()
        .map(fix -> Fixture.apply(fixture.document(), fix.edits()))
        .toList();
  }
}
