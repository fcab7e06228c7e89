package dev.scurry.tools.importers.cpp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeaderConstantsTest {
  private static HeaderConstants constants() {
    HeaderConstants constants = new HeaderConstants(null);
    constants.scan(
        """
        #define WHEELS (4)
        enum Door : uint8_t { FRONT = 1 << 2, BACK, BOTH = FRONT | BACK, };
        enum class Gear { Low = 3, High, Top = High };
        static constexpr CarID NO_CAR{0xFFU};
        const int LOOP = LOOP + 1;
        class bus_t {
          enum { small, large };
        };
        class van_t {
          enum { large = -WHEELS * 2 };
        };
        """);
    return constants;
  }

  @ParameterizedTest
  @CsvSource({
    "BACK, 5",
    "::BOTH + 2 * 3, 11",
    "to_underlying(Gear::Top), 4",
    "NO_CAR.base(), 255",
    "(uint8)bus_t::large, 1",
    "van_t::large, -8"
  })
  void worksOut(String expression, long value) {
    assertThat(constants().evaluate(expression)).isEqualTo(value);
  }

  @Test
  void saysWhatItCannotWorkOut() {
    assertThatThrownBy(() -> constants().evaluate("Low")).hasMessageContaining("not defined");
    assertThatThrownBy(() -> constants().evaluate("LOOP")).hasMessageContaining("itself");
    assertThatThrownBy(() -> constants().evaluate("1 ? 2 : 3")).hasMessageContaining("1 ? 2");
  }
}
