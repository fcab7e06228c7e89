package dev.scurry.lsp.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.syntax.AutoDialect;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.ParseOptions;
import dev.scurry.syntax.SyntaxTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatterTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>>",
      quoteCharacter = '`',
      textBlock =
          """
          local a=1,b  =  -a*( 2+~a )            =>> local a = 1, b = -a * (2 + ~a)
          ::a . b ( 1,2 ) [ 0 ]<-! c ;           =>> ::a.b(1, 2)[0] <- !c;
          if(a){b ++}else{ -- c }                =>> if (a) { b++ } else { --c }
          t={a=[ 1 ],[k]={ },"s" :1}             =>> t = { a = [1], [k] = {}, "s": 1 }
          function A :: f [ e ] ( a,b=1 ){}      =>> function A::f[e](a, b = 1) {}
          f=function (...):(x){return vargv [0]} =>> f = function(...) : (x) { return vargv[0] }
          a.sort(@ (x,y)x<=>y)                   =>> a.sort(@(x, y) x <=> y)
          x=a?b: ::c                             =>> x = a ? b : ::c
          for( ; ; ){}                           =>> for (;;) {}
          for(i=0;;i++);                         =>> for (i = 0; ; i++);
          switch(a){case 1 :f();default :g()}    =>> switch (a) { case 1: f(); default: g() }
          class A</x=1/>{constructor (){}}       =>> class A </ x = 1 /> { constructor() {} }
          f( /* a */1/* b */ ,2)// c             =>> f(/* a */ 1 /* b */, 2) // c
          x=typeof(a)+typeof  (b)+typeof"s"      =>> x = typeof(a) + typeof (b) + typeof "s"
          x=-  -a+1  .tofloat()+b-- -b         =>> x = - -a + 1 .tofloat() + b-- - b
          x=[1   2]< -1                          =>> x = [1 2] < -1
          """)
  void fixesSpacing(String before, String after) {
    assertThat(format(before)).isEqualTo(after);
  }

  @Test
  void indentsBodiesWhereverTheirBracesStand() {
    assertIndents(
        """
        class A extends B
        {
            </ hidden = true />
            static t =
            {
                a = [
                    1
                ]
            }
            function f(a,
                b) {
                try {
                    do
                    {
                    }
                    while (a)
                }
                catch (e)
                    throw e
            }
        }
        """);
  }

  @Test
  void indentsBodiesWithoutBraces() {
    assertIndents(
        """
        foreach (a in b)
            if (a)
                f()
            else if (b &&
                c) {
                g()
            }
            else
                h()
        """);
  }

  @Test
  void indentsCases() {
    assertIndents(
        """
        switch (a) {
            // the first
            case 1:
                f()
                break
            case 2:
            {
                g()
            }
            default: {
                h()
            }
        }
        """);
  }

  @Test
  void addsOneLevelForALineThatOpensSeveralBrackets() {
    assertIndents(
        """
        hook("a", wrap(function() {
            f()
            // the end
        }), {
            x = 1
        })
        """);
  }

  @Test
  void indentsContinuedLines() {
    assertIndents(
        """
        local a = b
            .map(function(x) {
                return x
                    ? 1
                    : 2
            })
            .len(),
            c =
                d +
                e
        """);
  }

  @Test
  void followsTheAuthorWhereIndentationIsAmbiguous() {
    String text =
        """
        if (a)
            f()
            // more to come
        else
            if (b)
                g()
            else
            if (c)
                h()
        """;

    assertThat(format(text)).isEqualTo(text);
  }

  @Test
  void keepsColumnsThatWereLinedUp() {
    assertThat(
            format(
                """
                a     = f( 1,   2)  // one
                width = f( 100, 2)  // two
                c  = 3    // three
                """))
        .isEqualTo(
            """
            a     = f(1,   2)  // one
            width = f(100, 2)  // two
            c = 3 // three
            """);
  }

  @Test
  void movesABlockCommentAsAWhole() {
    assertThat(format("{\n/*\n  a\n\n*/\n\t/**\n * b\n */\n    f()\n    g()\n}"))
        .isEqualTo("{\n    /*\n      a\n\n    */\n    /**\n     * b\n     */\n    f()\n    g()\n}");
  }

  @Test
  void leavesVerbatimStringsAlone() {
    assertThat(format("{\nx=@\"a  \n b\"\n}")).isEqualTo("{\n    x = @\"a  \n b\"\n}");
  }

  @Test
  void keepsEachLineEndAndDropsTheBlanksBeforeIt() {
    assertThat(format("a() \r\n\t\r\n\nb()\t")).isEqualTo("a()\r\n\r\n\nb()");
  }

  @Test
  void indentsWithWhatTheFileMostlyUses() {
    assertThat(format("{\n\ta()\n\tb()\n  c()\n}")).isEqualTo("{\n\ta()\n\tb()\n\tc()\n}");
    assertThat(format("{\n\ta()\n  b()\n  c()\n}")).isEqualTo("{\n  a()\n  b()\n  c()\n}");
  }

  @Test
  void leavesAFileWithSyntaxErrorsAlone() {
    assertThat(format("a=1\nf(  ")).isEqualTo("a=1\nf(  ");
    assertThat(format("a=1\nbreak")).isEqualTo("a=1\nbreak");
  }

  @Test
  void formatsOnlyTheLinesOfARange() {
    String text = "{\na=1\nb= 2\nc=3\n}";

    assertThat(Formatter.edits(parse(text), "\t", text.indexOf("2"), text.indexOf("c")))
        .containsExactly(new Edit(6, 6, "\t"), new Edit(7, 7, " "));
  }

  @Test
  void formatsVeryLongChains() {
    assertThat(format("x=1" + "+1".repeat(20_000))).isEqualTo("x = 1" + " + 1".repeat(20_000));
    assertThat(format("if(a){}" + "else if(a){}".repeat(20_000))).endsWith("} else if(a){}");
  }

  private static void assertIndents(String expected) {
    assertThat(format(expected.replaceAll("(?m)^ +", ""))).isEqualTo(expected);
  }

  private static String format(String text) {
    return Formatter.format(parse(text));
  }

  private static SyntaxTree parse(String text) {
    return AutoDialect.parse(text, ParseOptions.of(Dialect.NEWEST));
  }
}
