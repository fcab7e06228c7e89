package dev.scurry.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FloatTextTest {
  @ParameterizedTest
  @CsvSource({
    "-0.0, -0",
    "100000, 100000",
    "999999.5, 1e+06",
    "100000.5, 100000",
    "0.0001, 0.0001",
    "0.00009999, 9.999e-05",
    "1.4e-45, 1.4013e-45",
    "3.4028235e38, 3.40282e+38",
    "-Infinity, -inf"
  })
  void writesAsPrintfDoes(float number, String expected) {
    assertThat(FloatText.general(number, 6)).isEqualTo(expected);
  }

  @Test
  void roundsAsExactArithmeticDoes() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      float number = (float) Math.pow(10, random.nextDouble(-9, 9));
      BigDecimal exact = new BigDecimal(number, new MathContext(6, RoundingMode.HALF_EVEN));
      assertThat(new BigDecimal(FloatText.general(number, 6))).isEqualByComparingTo(exact);
    }
  }
}
