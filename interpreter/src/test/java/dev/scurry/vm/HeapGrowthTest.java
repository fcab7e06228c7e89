package dev.scurry.vm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.vm.limits.HeapGrowth;
import dev.scurry.vm.limits.Limits;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeapGrowthTest {
  private static final long PERCENT = Runtime.getRuntime().maxMemory() / 100;

  @ParameterizedTest(name = "from {0}% to {1}%")
  @CsvSource({
    "5, 75, true, false",
    "5, 85, true, true",
    "5, 85, false, false", // Before a collection, it may all be garbage.
    "85, 90, true, false", // The host filled the heap, and not the script.
    "85, 97, true, true",
  })
  void withAGenerousLimitACallMayFillMostOfTheHeap(
      long start, long now, boolean followsCollection, boolean isSuspected) {
    HeapGrowth.Sample heap =
        new HeapGrowth.Sample(now * PERCENT, start * PERCENT, followsCollection);
    assertThat(new HeapGrowth().suspectsExcess(1, 100 * PERCENT, heap)).isEqualTo(isSuspected);
    assertThat(new HeapGrowth().suspectsExcess(1, Limits.NONE, heap)).as("with none").isFalse();
  }
}
