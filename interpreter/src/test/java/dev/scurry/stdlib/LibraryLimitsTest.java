package dev.scurry.stdlib;

import static dev.scurry.syntax.Dialect.V3_2;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.syntax.Dialect;
import dev.scurry.vm.Interrupted;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the C interpreter crashes, hangs or reads out of bounds. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LibraryLimitsTest {
  private static final String REPEAT =
      "function times(n, text) { local all = \"\"; while (n--) all += text; return all }\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          array(1 << 40) => array too large
          array(-1) => negative array size
          [].resize(1 << 40) => array too large
          [].resize(-1) => resizing to negative length
          blob(1 << 40) => blob too large
          blob().resize(1 << 40) => blob too large
          blob().resize(-1) => resize failed
          blob(1).readblob(-1) => no data left to read
          "abc".slice(-9) => slice out of range
          format("%", 1) => invalid format
          date(1 << 62) => crt api failure
          print.call() => wrong number of parameters
          a <- [1, 2, 3]; a.sort(function(x, y) { ::a.clear(); return 0 }) => array resized
          [1, 2, 3].sort(function(x, y) { return x == y ? -1 : 1 }) => inconsistent compare
          regexp("") => letter expected
          regexp("a\\\\") => letter expected for argument
          regexp("a").search("a", -1) => negative start index
          regexp.instance().match("a") => invalid regexp object
          regexp(times(5000, "(")) => regexp nested too deeply
          regexp(times(5000, "a+")).match(times(5000, "a")) => regexp too complex
          """)
  void isAClearErrorInEveryDialect(String source, String message) {
    for (Dialect dialect : Dialect.PRESETS) {
      try (Sandbox sandbox = new Sandbox(dialect, folder)) {
        assertThatThrownBy(() -> sandbox.run(REPEAT + source))
            .isInstanceOf(ScriptError.class)
            .hasMessageStartingWith(message);
      }
    }
  }

  @Test
  void longRegexpsNeedNoJavaStack() {
    try (Sandbox sandbox = new Sandbox(V3_2, folder)) {
      sandbox.run(REPEAT + "text <- times(20000, \"a\")");
      assertThat(sandbox.run("return regexp(text).match(text)")).isEqualTo(true);
      assertThat(sandbox.run("return regexp(times(20000, \"b|\") + \"a*\").match(text)"))
          .isEqualTo(true);
      assertThat(sandbox.run("return regexp(\"a\").search(\"a\", 1 << 40)")).isEqualTo(Null.NULL);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "local slow = regexp(\"(((x?)*)*)*y\"); print(0); slow.search(\"a\")",
        "local list = array(1000, 1.5); print(0); list.sort()",
        "print(0); \"aaa\".find(\"ab\")",
        "print(0); split(\"aaa\", \"b\")",
        "print(0); [1].find(2)",
        "print(0); [1].map(type)",
        "print(0); ({ a = 1 }).filter(dummy)",
        "print(0); system(\"sleep 600\")"
      })
  void aLongCallCanBeInterrupted(String source) {
    try (Sandbox sandbox = new Sandbox(V3_2, folder)) {
      sandbox.library.print = text -> sandbox.library.vm.signals.interrupt();
      assertThatThrownBy(() -> sandbox.run(source)).isInstanceOf(Interrupted.class);
    }
  }
}
