package dev.scurry.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Imports point one way. This module sees all the others, so the rules are held here. */
class LayeringTest {
  private static final String TESTS =
      LayeringTest.class.getProtectionDomain().getCodeSource().getLocation().getPath();
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains(TESTS))
          .importPackages("dev.scurry");

  @Test
  void interpreterLayersUseOnlyThoseBelow() {
    assertAscending(
        "text", "syntax", "runtime", "compiler", "vm", "report", "stdlib", "api", "console", "cli");
  }

  @Test
  void languageServerLayersUseOnlyThoseBelow() {
    assertAscending("lsp.workspace", "lsp.types", "lsp.checks", "lsp.features", "lsp.protocol");
  }

  @Test
  void onlyStandInsBringPlatformsToTheVm() {
    assertAscending("platform.doc", "platform.declared", "platform.run");
    assertAscending("platform.run.game", "platform.run.kit");
    for (String layer : List.of("platform.doc", "platform.declared", "platform.project")) {
      assertIndependent(layer, "runtime", "compiler", "vm", "stdlib", "api");
    }
  }

  @Test
  void debuggerLayersUseOnlyThoseBelow() {
    assertAscending(
        "dap.client",
        "dap.value",
        "dap.breakpoint",
        "dap.trap",
        "dap.past",
        "dap.control",
        "dap.console",
        "dap.relay",
        "dap.session");
  }

  @Test
  void theFormatterNeedsNoProject() {
    assertIndependent(
        "lsp.format", "lsp.workspace", "lsp.types", "lsp.checks", "lsp.features", "lsp.protocol");
  }

  @Test
  void theLanguageServerCannotRunCode() {
    assertIndependent("lsp", "runtime", "compiler", "vm", "stdlib", "api", "dap", "platform.run");
  }

  @Test
  void theDebuggerDrivesTheVmThroughTheApiAlone() {
    assertIndependent("dap", "runtime", "compiler", "vm", "stdlib", "lsp");
  }

  @Test
  void onlyTheProtocolPackagesKnowLsp4j() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages("lsp.protocol", "dap"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.eclipse.lsp4j..")
        .check(CLASSES);
  }

  private static void assertAscending(String... layers) {
    for (int i = 0; i < layers.length - 1; i++) {
      assertIndependent(layers[i], Arrays.copyOfRange(layers, i + 1, layers.length));
    }
  }

  private static void assertIndependent(String layer, String... others) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(layer))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(others))
        .allowEmptyShould(true)
        .check(CLASSES);
  }

  private static String[] packages(String... layers) {
    return Arrays.stream(layers).map(layer -> "dev.scurry." + layer + "..").toArray(String[]::new);
  }
}
