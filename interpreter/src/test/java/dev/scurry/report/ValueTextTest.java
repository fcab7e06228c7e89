package dev.scurry.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.api.Squirrel;
import dev.scurry.bridge.Bridge;
import org.junit.jupiter.api.Test;

class ValueTextTest {
  @Test
  void writesValuesAsAScriptWould() {
    assertThat(
            shown(
                "return {b = [1, 2.0, 0.1, 16777216.0, null], [\"a b\"] = \"é\\n\\\"\", [3] = \"\\xff\"}"))
        .isEqualTo(
            """
            {["a b"] = "é\\n\\"", [3] = "\\xff", b = [1, 2.0, 0.1, 16777216.0, null]}\
            """);
  }

  @Test
  void tellsACycleFromAValueThatIsOnlyShared() {
    assertThat(shown("local s = [], t = {a = s, b = s}; t.self <- t; return t"))
        .isEqualTo("{a = [], b = [], self = <cycle>}");
  }

  @Test
  void breaksWideValuesIntoLines() {
    assertThat(shown("return {name = \"Hazel\", counts = array(20, 1000)}"))
        .isEqualTo(
            """
            {
              counts = [
                1000, 1000, 1000, 1000, 1000, 1000, 1000, 1000, 1000, 1000, 1000, 1000,
                1000, 1000, 1000, 1000, 1000, 1000, 1000, 1000
              ],
              name = "Hazel"
            }\
            """);
  }

  @Test
  void staysShortForAnyValue() {
    assertThat(shown("return array(100000, 0)")).contains("... 99900 more");
    assertThat(shown("local a = []; for (local i = 0; i < 50000; i++) a = array(9, a); return a"))
        .hasSizeLessThan(50_000);
    assertThat(shown("local s = \"é\"; while (s.len() < 99999) s += s; return \"a\" + s"))
        .endsWith("é\"... 131073 bytes");
  }

  @Test
  void runsNoMetamethod() {
    assertThat(shown("return (class { hp = 1; function _tostring() { throw 1 } })()"))
        .isEqualTo("instance {hp = 1}");
  }

  private static String shown(String script) {
    try (Squirrel vm = Squirrel.open()) {
      return ValueText.indented(Bridge.unwrap(vm, vm.eval(script)));
    }
  }
}
