package dev.scurry.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.syntax.Dialect;
import dev.scurry.vm.Machine;
import dev.scurry.vm.SqThread;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompilerTest {
  private final SqThread thread = Machine.INTERPRETED.open(Dialect.NEWEST);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          K = 2       | can't assign expression
          E.a++       | can't '++' or '--' an expression
          delete K    | can't delete an expression
          class K {}  | invalid class name
          return E    | expected '.'
          return E.zz | invalid constant [E.zz]
          """)
  void misusingAConstantOfAnEarlierTextIsRefusedInTheWordsOfC(String source, String message) {
    compile("const K = 1\nenum E { a }");
    assertThatThrownBy(() -> compile(source)).isInstanceOf(CompileError.class).hasMessage(message);
  }

  @Test
  void aChunkRecordsOnlyTheConstantsThatItTookFromOthers() {
    compile("const Used = 1\nconst Unused = 2\nenum E { a, b }");
    Table imported = compile("const Own = 3\nreturn Used + Own + E.b").importedConstants;
    assertThat(imported.size()).isEqualTo(2);
    assertThat(imported.get(SqString.of("Used"))).isEqualTo(1L);
    assertThat(((Table) imported.get(SqString.of("E"))).size()).isEqualTo(1);
  }

  @Test
  void anAnonymousFunctionIsLabelledByWhatItIsAssignedTo() {
    Chunk chunk = compile("a.b <- @() 1; local c = function() {}\nf({ d = @() 2 }, @() 3)");
    assertThat(chunk.functions)
        .extracting(function -> function.debug.label())
        .containsExactly("b", "c", "d", "<anonymous>", "main");
  }

  @Test
  void onlyCodeThatRunsHasStops() {
    String source = "const K = 1\nfor (local i = 0; i < 2; i++) { ; f() }";
    assertThat(compile(source).main().debug.stops())
        .extracting(stop -> source.substring(stop.offset(), stop.offset() + 3))
        .containsExactly("loc", "i <", "f()", "i++");
  }

  private Chunk compile(String source) {
    return Machine.compile(thread, source).prototype.chunk;
  }
}
