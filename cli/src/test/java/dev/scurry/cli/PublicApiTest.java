package dev.scurry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The embedding API is a promise, so nothing that may still change can show through it. */
class PublicApiTest {
  @Test
  void exposesOnlyItsOwnPublicTypesAndTheJdks() {
    List<JavaClass> api =
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("dev.scurry.api")
                .stream()
                .filter(PublicApiTest::isExposed)
                .toList();
    assertThat(api).hasSizeGreaterThan(20);
    for (JavaClass type : api) {
      assertThat(mentionedBy(type))
          .as(type.getName())
          .allMatch(other -> api.contains(other) || !other.getName().startsWith("dev.scurry"));
    }
  }

  private static List<JavaClass> mentionedBy(JavaClass type) {
    List<JavaClass> types = new ArrayList<>();
    type.getSuperclass().ifPresent(base -> types.addAll(base.getAllInvolvedRawTypes()));
    type.getInterfaces().forEach(base -> types.addAll(base.getAllInvolvedRawTypes()));
    for (JavaMember member : type.getMembers()) {
      if (isVisible(member)) {
        types.addAll(member.getAllInvolvedRawTypes());
      }
    }
    type.getCodeUnits().stream()
        .filter(PublicApiTest::isVisible)
        .forEach(unit -> types.addAll(unit.getExceptionTypes()));
    return types.stream().map(JavaClass::getBaseComponentType).toList();
  }

  private static boolean isExposed(JavaClass type) {
    return isVisible(type) && type.getEnclosingClass().map(PublicApiTest::isExposed).orElse(true);
  }

  private static boolean isVisible(HasModifiers declaration) {
    return declaration.getModifiers().contains(JavaModifier.PUBLIC)
        || declaration.getModifiers().contains(JavaModifier.PROTECTED);
  }
}
