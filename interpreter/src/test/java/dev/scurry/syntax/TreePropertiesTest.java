package dev.scurry.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.syntax.ast.ClassDefinition;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Function;
import dev.scurry.syntax.ast.Link;
import dev.scurry.syntax.ast.Member;
import dev.scurry.syntax.ast.Stmt;
import dev.scurry.syntax.binding.Bindings;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class TreePropertiesTest {
  private static final String PROGRAM =
      """
      const LIMIT = 10; enum Color { Red, Green = 2, Blue }
      /** A class. */
      class A extends B </ tag = 1 /> {
        static count = 0;
        constructor(x, y = 2) {
          this.x <- x // comment
          if (x in y) return
          else if (g(x)) { y = 1 } else y = [1, 2.5, "s", [x] { a = 1 }]
        }
        function f(...) {
          foreach (k, v in t) {
            switch (k) {
              case 1: g(v); break
              default: continue
            }
          }
          try { throw 'c' } catch (e) { yield e ? 1 : ::z }
        }
      }
      local t = { a = 1, [2] = @"x", function m() { do t.a-- while (t.a) } }
      for (local i = 0; i < LIMIT; i += 1)
        delete t[i]
      a
      ++b
      """;

  private static final List<String> PIECES =
      List.of(
          ("|||\n|\n|\n| |;|,|.|..|(|)|[|]|{|}|\"|'|@|@\"|\\|#|#!|/|*|/*|*/|//|</|/>|<|=|>|-|+|++|:|::|?|"
                  + "a|e|0|x|é|\0|\r|if |else |local |function |class |case |return|base|parent|vargv|"
                  + "delegate |rawcall|f()|\n@include|{ a = 1 }")
              .split("\\|"));

  @Property(seed = "1", tries = 300)
  void theTokensSpellAnyText(@ForAll String text, @ForAll("dialects") Dialect dialect) {
    assertThat(spell(SyntaxTree.parse(text, dialect))).isEqualTo(text);
  }

  @Property(seed = "2", tries = 300)
  void anySeriesOfEditsEqualsAFreshParse(
      @ForAll long seed, @ForAll("dialects") Dialect dialect, @ForAll ParseOptions.Mode mode) {
    Random random = new Random(seed);
    ParseOptions options = ParseOptions.of(dialect).with(mode);
    SyntaxTree tree = SyntaxTree.parse(PROGRAM, options);
    for (int i = 0; i < 12; i++) {
      SyntaxTree before = tree;
      tree = random.nextInt(4) == 0 ? tree.withText(PROGRAM) : randomEdit(tree, random);
      SyntaxTree fresh = SyntaxTree.parse(tree.text(), options);
      assertThat(layout(tree.root())).as(before.text()).isEqualTo(layout(fresh.root()));
      assertThat(tree.errors()).isEqualTo(fresh.errors());
      assertThat(tree.root().hasErrors()).isEqualTo(!fresh.errors().isEmpty());
      assertThat(spell(tree)).isEqualTo(tree.text());
    }
  }

  @Property(seed = "3", tries = 150)
  void viewsAndBindingsWorkOnBrokenCode(@ForAll long seed, @ForAll("dialects") Dialect dialect)
      throws Exception {
    Random random = new Random(seed);
    SyntaxTree tree = SyntaxTree.parse(PROGRAM, dialect);
    for (int i = 0; i < 15; i++) {
      tree = randomEdit(tree, random);
    }
    callEveryAccessor(tree.root());
    for (var variable : Bindings.of(tree).variables()) {
      assertThat(variable.uses()).allMatch(use -> use.text().equals(variable.name()));
    }
    for (SyntaxError error : tree.errors()) {
      assertThat(error.end()).isBetween(error.start(), tree.text().length());
    }
  }

  @Test
  void anEditInOneFunctionSharesTheOthers() {
    SyntaxTree before = SyntaxTree.parse(PROGRAM, Dialect.V3_2);
    int at = PROGRAM.indexOf("g(v)");
    for (String typed : List.of("x", "x.(", "{")) {
      SyntaxTree after = before.edit(at, at, typed);
      assertThat(around(after, "constructor", Kind.METHOD))
          .isSameAs(around(before, "constructor", Kind.METHOD));
      assertThat(around(after, "function m", Kind.METHOD))
          .isSameAs(around(before, "function m", Kind.METHOD));
    }
  }

  private static Shape around(SyntaxTree tree, String marker, Kind kind) {
    return tree.tokenAt(tree.text().indexOf(marker)).ancestor(kind).shape();
  }

  private static SyntaxTree randomEdit(SyntaxTree tree, Random random) {
    int length = tree.text().length();
    int start = random.nextInt(10) == 0 ? 0 : random.nextInt(length + 1);
    int end = Math.min(length, start + (random.nextBoolean() ? 0 : random.nextInt(8)));
    return tree.edit(start, end, PIECES.get(random.nextInt(PIECES.size())));
  }

  private static String spell(SyntaxTree tree) {
    StringBuilder text = new StringBuilder();
    for (Node token = tree.tokenAt(0); token != null; token = token.nextToken()) {
      text.append(token.leadingTrivia()).append(token.text());
    }
    return text.toString();
  }

  private static String layout(Node node) {
    StringBuilder out = new StringBuilder("(").append(node.kind()).append(node.start());
    if (node.kind().isToken()) {
      out.append(node.text());
    }
    node.children().forEach(child -> out.append(layout(child)));
    return out.append(')').toString();
  }

  private static void callEveryAccessor(Node node) throws Exception {
    Kind kind = node.kind();
    if (kind.isExpression()) {
      callAccessors(Expr.of(node));
    } else if (kind.isStatement()) {
      callAccessors(Stmt.of(node));
    } else if (kind.isMember()) {
      callAccessors(Member.of(node));
    } else if (kind.isLink()) {
      callAccessors(Link.of(node));
    }
    if (kind.isFunction()) {
      callAccessors(new Function(node));
    } else if (kind.isClass()) {
      callAccessors(new ClassDefinition(node));
    }
    node.leadingComments();
    for (Node child : node.children()) {
      callEveryAccessor(child);
    }
  }

  private static void callAccessors(Object view) throws Exception {
    for (Method method : view.getClass().getMethods()) {
      if (method.getParameterCount() == 0 && method.getDeclaringClass() != Object.class) {
        method.invoke(view);
      }
    }
  }

  @Provide
  Arbitrary<Dialect> dialects() {
    return Arbitraries.of(Dialect.PRESETS);
  }
}
