package dev.scurry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class UsageIT {
  @Test
  void printsItsVersion() throws Exception {
    var result = PackagedJar.run("--version");

    assertThat(result.out()).matches("scurry \\d+\\.\\d+\\.\\d+\\R");
    assertThat(result.status()).isZero();
  }

  @Test
  void printsHelpToStandardOutput() throws Exception {
    var result = PackagedJar.run("--help");

    assertThat(result.out()).startsWith("Usage: scurry");
    assertThat(result.status()).isZero();
  }

  @Test
  void namesAnUnknownOptionAndExitsWithTwo() throws Exception {
    var result = PackagedJar.run("--frobnicate");

    assertThat(result.err()).contains("--frobnicate", "Try 'scurry --help'.");
    assertThat(result.out()).isEmpty();
    assertThat(result.status()).isEqualTo(2);
  }
}
