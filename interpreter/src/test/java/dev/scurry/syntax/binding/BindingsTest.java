package dev.scurry.syntax.binding;

import static dev.scurry.syntax.Dialect.V2_2;
import static dev.scurry.syntax.Dialect.V3_0;
import static dev.scurry.syntax.Dialect.V3_2;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.SyntaxError;
import dev.scurry.syntax.SyntaxTree;
import dev.scurry.syntax.binding.LocalVariable.Origin;
import java.util.List;
import org.junit.jupiter.api.Test;

class BindingsTest {
  @Test
  void aLocalIsSeenAfterItsValueAndUntilItsBlockEnds() {
    assertThat(variable("local a; f($0a)", V3_2).origin()).isEqualTo(Origin.LOCAL);
    assertThat(variable("local a = $0a", V3_2)).isNull();
    assertThat(variable("{ local a } $0a", V3_2)).isNull();
    assertThat(variable("local function f() { $0f() }", V3_2)).isNull();
    assertThat(variable("foreach (a in $0a) {}", V3_2)).isNull();
    assertThat(variable("do { local a } while ($0a)", V3_2)).isNull();
    assertThat(variable("switch (x) { case 1: local a; case 2: $0a }", V3_2)).isNull();
  }

  @Test
  void someBodiesLeakTheirLocals() {
    assertThat(variable("if (x) local a\n$0a", V3_2)).isNotNull();
    assertThat(variable("if (x) local a\n$0a", V3_0)).isNull();
    assertThat(variable("try local a catch (e) {}\n$0a", V2_2)).isNotNull();
    assertThat(variable("try local a catch (e) {}\n$0a", V3_0)).isNull();
  }

  @Test
  void aDefaultValueBelongsToTheEnclosingFunction() {
    LocalVariable variable = variable("local a; function f(a, b = $0a) {}", V3_2);
    assertThat(variable.origin()).isEqualTo(Origin.LOCAL);
    assertThat(variable.isCaptured()).isFalse();
  }

  @Test
  void aCapturePassesThroughEveryFunctionBetween() {
    SyntaxTree tree = SyntaxTree.parse("local a, b; function f() { return @() a++ }", V3_2);
    Bindings bindings = Bindings.of(tree);
    Node f = tree.root().child(Kind.FUNCTION_DECLARATION);
    assertThat(bindings.function(f).captures())
        .singleElement()
        .matches(a -> a.name().equals("a") && a.isCaptured() && a.isAssigned());
  }

  @Test
  void squirrel2SeesOnlyTheLocalsThatAreListed() {
    assertThat(variable("local a; function f() { $0a }", V2_2)).isNull();
    assertThat(variable("local a; function f() : (a) { $0a }", V2_2).source()).isNotNull();
    assertThat(variable("function f() : (a) { $0a }", V2_2).source()).isNull();
    assertThat(Bindings.of(SyntaxTree.parse("local a; function f() { a }", V2_2)).unlistedUses())
        .hasSize(1);
  }

  @Test
  void bindsOneFunctionAmongTheLocalsAroundIt() {
    String text = "local a; function f() { local skipped } function g(b) { a + b }";
    SyntaxTree tree = SyntaxTree.parse(text, V3_2);
    Node use = tree.tokenAt(text.indexOf("a + b"));
    Bindings bindings = Bindings.within(use.ancestor(Kind.FUNCTION_DECLARATION));
    assertThat(bindings.variable(use).declaration().start()).isEqualTo(6);
    assertThat(bindings.variables())
        .extracting(LocalVariable::name)
        .containsExactly("vargv", "a", "b");
    assertThat(bindings.visibleAt(8)).extracting(LocalVariable::name).containsExactly("vargv", "a");
  }

  @Test
  void bindsOneNameWithAllItsUses() {
    String text =
        "local a; function f() { local about } function g(a) { a } function h() { a = 1 } a";
    SyntaxTree tree = SyntaxTree.parse(text, V3_2);
    Bindings bindings = Bindings.ofName(tree, "a");
    LocalVariable variable = bindings.variable(tree.tokenAt(6));
    assertThat(variable.uses())
        .extracting(Node::start)
        .containsExactly(text.indexOf("a = 1"), text.length() - 1);
    assertThat(variable.isAssigned()).isTrue();
    assertThat(bindings.variables())
        .extracting(LocalVariable::name)
        .containsExactly("vargv", "a", "a");
  }

  @Test
  void seesTheLocalsOfADebuggedFrame() {
    SyntaxTree tree = SyntaxTree.parse("a", V3_2);
    assertThat(Bindings.of(tree, List.of("a")).variable(tree.tokenAt(0)).origin())
        .isEqualTo(Origin.AMBIENT);
  }

  @Test
  void findsTheErrorsThatNeedScopes() {
    assertThat(errors("while (1) { f(function() { break }) }", V3_2))
        .containsExactly("'break' has to be in a loop block");
    assertThat(errors("switch (a) { case 1: break; continue }", V3_2))
        .containsExactly("'continue' has to be in a loop block");
    assertThat(errors("local a; delete a", V3_2)).containsExactly("cannot delete an (outer) local");
    assertThat(errors("const A = 1; A = 2", V3_2)).containsExactly("can't assign expression");
    assertThat(errors("enum E { A } E.B; E", V3_2))
        .containsExactly("invalid constant [E.B]", "expected '.'");
    assertThat(errors("function f() : (a) { a = 1; a++ }", V2_2))
        .containsExactly("free variables cannot be modified");
  }

  private static LocalVariable variable(String marked, Dialect dialect) {
    SyntaxTree tree = SyntaxTree.parse(marked.replace("$0", ""), dialect);
    assertThat(tree.errors()).isEmpty();
    return Bindings.of(tree).variable(tree.tokenAt(marked.indexOf("$0")));
  }

  private static List<String> errors(String text, Dialect dialect) {
    return Script.of(SyntaxTree.parse(text, dialect)).errors().stream()
        .map(SyntaxError::compilerText)
        .toList();
  }
}
