package dev.scurry.lsp.features;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import dev.scurry.lsp.features.names.References;
import java.util.List;
import org.junit.jupiter.api.Test;

class NavigationTest {
  private static final String ANIMALS =
      """

      //- /animals.nut
      class Animal { function speak() {} }
      class Dog extends Animal { function speak() {} }
      class Puppy extends Dog { function speak() {} }
      class Radio { function speak() {} }
      """;

  @Test
  void goesToTheInnermostLocal() {
    assertThat(definitions("local a = 1\nfunction f(a) { return a$0 }"))
        .containsExactly("function f(«a») { return a }");
  }

  @Test
  void goesToAMemberInAnotherFile() {
    assertThat(definitions("Radio().$0speak()" + ANIMALS))
        .containsExactly("animals.nut: class Radio { function «speak»() {} }");
  }

  @Test
  void offersEveryNamesakeForAnUnknownReceiver() {
    assertThat(definitions("host().speak$0()" + ANIMALS)).hasSize(4);
  }

  @Test
  void followsStringKeysLoaderPathsAndBase() {
    assertThat(definitions("t <- { key = 1 }\nt[\"k$0ey\"]")).containsExactly("t <- { «key» = 1 }");
    assertThat(definitions("dofile(\"ani$0mals.nut\")" + ANIMALS))
        .singleElement()
        .asString()
        .startsWith("animals.nut: «»");
    assertThat(definitions("class A {}\nclass B extends A { function f() { base$0.f() } }"))
        .containsExactly("class «A» {}");
  }

  @Test
  void goesIntoTheStandardLibrary() {
    assertThat(definitions("[].app$0end(1)"))
        .singleElement()
        .asString()
        .contains("delegates.d.nut", "«append»");
  }

  @Test
  void goesToTheTypeOfAUseOrADeclaration() {
    for (String code :
        List.of(
            "local pet = Dog()\npet$0.speak()", "local pet$0 = Dog()", "t <- { p$0et = Dog() }")) {
      Fixture fixture = Fixture.of(code + ANIMALS);
      assertThat(
              show(
                  fixture,
                  TypeDefinition.at(fixture.project(), fixture.document(), fixture.offset())))
          .containsExactly("animals.nut: class «Dog» extends Animal { function speak() {} }");
    }
  }

  @Test
  void findsSubclassesAndOverridesAtAnyDepth() {
    assertThat(implementations("Animal$0" + ANIMALS))
        .containsExactly(
            "animals.nut: class «Dog» extends Animal { function speak() {} }",
            "animals.nut: class «Puppy» extends Dog { function speak() {} }");
    assertThat(implementations("Dog().speak$0()" + ANIMALS))
        .containsExactly("animals.nut: class Puppy extends Dog { function «speak»() {} }");
  }

  @Test
  void findsReferencesThroughOverridesButNotNamesakes() {
    assertThat(
            references(
                "Animal().speak$0()\nPuppy().speak()\nRadio().speak()\nprint(\"speak\")" + ANIMALS))
        .containsExactly(
            "animals.nut: class Animal { function «speak»() {} }",
            "animals.nut: class Dog extends Animal { function «speak»() {} }",
            "animals.nut: class Puppy extends Dog { function «speak»() {} }",
            "Animal().«speak»()",
            "Puppy().«speak»()");
  }

  @Test
  void findsTheUsesOfAHostsFunction() {
    assertThat(references("EntFire$0()\nlocal t = { EntFire = 1 }\n//- /other.nut\n::EntFire()"))
        .containsExactly("«EntFire»()", "other.nut: ::«EntFire»()");
  }

  @Test
  void referencesIncludeTheProbableUses() {
    assertThat(
            references(
                "class Door { function $0open() {} }\nfunction use(d) { d.open() }\nHost(\"open\")\nHost.open()"))
        .containsExactly(
            "class Door { function «open»() {} }",
            "function use(d) { d.«open»() }",
            "Host(\"«open»\")");
  }

  @Test
  void highlightsTellWritesFromReads() {
    Fixture fixture = Fixture.of("local n$0 = 0; n++; print(n); n = n; { local n }");
    assertThat(References.inDocument(fixture.project(), fixture.document(), fixture.offset()))
        .extracting(References.Reference::isWrite)
        .containsExactly(true, true, false, true, false);
  }

  private static List<String> definitions(String text) {
    Fixture fixture = Fixture.of(text);
    return show(
        fixture, GoToDefinition.at(fixture.project(), fixture.document(), fixture.offset()));
  }

  private static List<String> implementations(String text) {
    Fixture fixture = Fixture.of(text);
    return show(
        fixture, Implementations.at(fixture.project(), fixture.document(), fixture.offset()));
  }

  private static List<String> references(String text) {
    Fixture fixture = Fixture.of(text);
    return References.inProjects(List.of(), fixture.project(), fixture.document(), fixture.offset())
        .stream()
        .map(reference -> fixture.show(reference.document(), reference.span()))
        .toList();
  }

  private static List<String> show(Fixture fixture, List<Target> targets) {
    return targets.stream().map(target -> fixture.show(target.document(), target.name())).toList();
  }
}
