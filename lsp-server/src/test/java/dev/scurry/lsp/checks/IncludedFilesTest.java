package dev.scurry.lsp.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class IncludedFilesTest {
  @Test
  void filesThatAreValidOnceJoinedPass() {
    assertThat(
            check(
                """
        local shared = 1
        const KEY = @{KEY}
        class Hero {
          @include "members.nut"
        }
        @include once "uses.nut"
        print(late + @{LEVEL})
        ::data <-
        @include __PATH__ + "/data.nut"
        //- /members.nut
        static kinds = 2
        constructor(hp) { print(hp) }
        //- /data.nut
        { "a": 1 }
        //- /uses.nut
        local late = shared
        //- /scurry.json
        { "strictGlobals": true }
        """))
        .isEmpty();
  }

  @Test
  void anErrorAmongIncludedMembersIsReportedThere() {
    assertThat(check("class A {\n@include \"m.nut\"\n}\n//- /m.nut\nstatic a = 1\nb = )\n"))
        .containsExactly("m.nut:2 syntax");
  }

  @Test
  void namesWhatIsMissingRemoteOrEndless() {
    assertThat(
            check(
                """
        @include "gone.nut"
        @include "github:someone/lib/lib.nut"
        @include "a.nut"
        @include once "main.nut"
        //- /a.nut
        @include "main.nut"
        """))
        .containsExactly(
            "a.nut:1 syntax",
            "main.nut:1 syntax",
            "main.nut:2 remote-include",
            "main.nut:3 syntax");
  }

  private static List<String> check(String text) {
    var project = Fixture.of(text).project();
    List<String> found = new ArrayList<>();
    for (var document : project.documents()) {
      for (Diagnostic each : Checker.check(project, document)) {
        int line = document.lines().line(each.span().start()) + 1;
        found.add(document.id().name() + ":" + line + " " + each.code().id());
      }
    }
    return found;
  }
}
