package dev.scurry.lsp.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.SyntaxTree;
import dev.scurry.syntax.binding.Script;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Formats one program in many random layouts. */
class FormatterPropertiesTest {
  /** A space separates each two tokens. */
  private static final String PROGRAM =
      """
      class A . B extends :: C </ x = 1 /> { static n = - 1 ; </ y = 2 /> constructor ( a , ... ) \
      { base . f ( a , [ 1 , 2 ] , { k = 1 , [ k ] = 2 , "s" : :: t } ) ; } } \
      function A :: g ( a , b = 1 ) { local v = @"x\n y" , w = 'c' ; \
      for ( local i = 0 ; ; i ++ ) if ( ! a && - - b < - 1 ) continue ; else if ( b ) { -- a ; } \
      else return a ? 1 . tostring ( ) : 2.5 . tointeger ( ) ; \
      switch ( typeof ( a ) ) { case 1 : { b -= - -- a ; } case :: k : break ; default : yield ; } \
      do { a = b / a } while ( a in b ) ; } \
      enum E { X = 1 , Y } ; try { t . f <- @ ( x ) x <=> 1 ; } catch ( e ) { throw e ; }\
      """;

  private static final List<String> GAPS =
      List.of(
          "",
          " ",
          " ",
          "   ",
          "\t",
          "\n",
          "\n  ",
          " \r\n\t",
          "\n\n",
          "/* c */",
          " // c\n",
          "\n  /* a\n   * b\n */ ",
          "\n# c\n      ");

  @Property(tries = 100, seed = "1")
  void keepsTheTreeAndTheLinesAndIsIdempotent(@ForAll long seed) {
    SyntaxTree tree = randomLayout(new Random(seed));

    String formatted = Formatter.format(tree);
    SyntaxTree reparsed = SyntaxTree.parse(formatted, tree.options());

    assertThat(reparsed.errors()).isEmpty();
    assertThat(reparsed.root()).hasToString(tree.root().toString());
    assertThat(withoutBlanks(formatted)).isEqualTo(withoutBlanks(tree.text()));
    assertThat(Formatter.format(reparsed)).isEqualTo(formatted);
  }

  /** Replaces the spaces one by one, keeping each change that leaves the program valid. */
  private static SyntaxTree randomLayout(Random random) {
    SyntaxTree tree = SyntaxTree.parse(PROGRAM, Dialect.NEWEST);
    assertThat(Script.of(tree).errors()).isEmpty();
    for (int at = PROGRAM.lastIndexOf(' '); at > 0; at = PROGRAM.lastIndexOf(' ', at - 1)) {
      SyntaxTree changed = tree.edit(at, at + 1, GAPS.get(random.nextInt(GAPS.size())));
      tree = Script.of(changed).errors().isEmpty() ? changed : tree;
    }
    return tree;
  }

  private static String withoutBlanks(String text) {
    return text.replaceAll("[ \t]", "");
  }
}
