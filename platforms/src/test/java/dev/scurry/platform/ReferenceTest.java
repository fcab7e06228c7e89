package dev.scurry.platform;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ReferenceTest {
  @Test
  void aPrefixChoosesThePagesOfAClassAndOfItsMembers() {
    Reference reference =
        Platforms.shipped().stream()
            .filter(platform -> platform.name().equals("openttd"))
            .findFirst()
            .orElseThrow()
            .reference();

    assertThat(reference.linkTo("GSTile", "GetSlope")).endsWith("/gs-api/classGSTile.html");
    assertThat(reference.linkTo(null, "AIVehicleList_Group"))
        .endsWith("/ai-api/classAIVehicleList__Group.html");
    assertThat(reference.linkTo(null, "require")).isNull();
  }
}
