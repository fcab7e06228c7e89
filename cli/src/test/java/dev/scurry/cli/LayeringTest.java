package dev.scurry.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
        "text",
        "syntax",
        "runtime",
        "compiler",
        "vm",
        "report",
        "stdlib",
        "api",
        "adapter",
        "replay",
        "script",
        "console",
        "cli");
  }

  @Test
  void theApiDoesNotKnowTheBridge() {
    noClasses()
        .that()
        .resideInAPackage("dev.scurry.api")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages("bridge", "api.debug"))
        .check(CLASSES);
  }

  /** Unlike the lists of layers, this rule also sees a package that no one has added to them. */
  @Test
  void noPackagesUseEachOtherInACircle() {
    slices().assignedFrom(new Parts()).should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void languageServerLayersUseOnlyThoseBelow() {
    assertAscending("lsp.workspace", "lsp.types", "lsp.checks", "lsp.features", "lsp.protocol");
    assertAscending(
        "lsp.protocol.client",
        "lsp.protocol.rpc",
        "lsp.protocol.diagnostics",
        "lsp.protocol.requests");
  }

  @Test
  void onlyStandInsBringPlatformsToTheVm() {
    assertAscending(
        "platform.doc", "platform.declared", "platform.draft", "platform.project", "platform.run");
    assertAscending("platform.run.game", "platform.run.kit");
    for (String layer :
        List.of("platform.doc", "platform.declared", "platform.draft", "platform.project")) {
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

  /** A package with its sub-packages, which may use one another; but the API's two are apart. */
  private static final class Parts implements SliceAssignment {
    private static final Pattern PART =
        Pattern.compile("dev\\.scurry\\.((?:(?:api|lsp|dap|platform)\\.)?\\w+)");

    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
      Matcher part = PART.matcher(type.getPackageName());
      return part.lookingAt() ? SliceIdentifier.of(part.group(1)) : SliceIdentifier.ignore();
    }

    @Override
    public String getDescription() {
      return "the parts of Scurry";
    }
  }
}
