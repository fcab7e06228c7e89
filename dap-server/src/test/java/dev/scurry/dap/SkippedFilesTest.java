package dev.scurry.dap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SkippedFilesTest extends Editor {
  @BeforeEach
  void writeTheLibrary() {
    write(
        "lib/events.nut",
        """
        function each(list, action) {
          foreach (item in list)
            guarded(action, item)
        }
        function guarded(action, item) {
          try { throw "the library's own" } catch (error) {}
          try { action(item) } catch (error) { print("swallowed") }
        }
        """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lib", "lib/**", "**/events.nut", "ev*.nut"})
  void stepsThroughALibraryToItsCallbacks(String pattern) {
    debug(
        """
        dofile("lib/events.nut")
        function show(n) {
          print(n)
        }
        each([1, 2], show) // break
        print("end")
        """,
        "skipFiles",
        List.of(pattern));
    assertThat(stepIn()).isEqualTo("print(n)");
    assertThat(frames())
        .map(frame -> frame.text("presentationHint"))
        .containsExactly(null, "subtle", "subtle", null);
    assertThat(steps("next", 2)).containsExactly("}", "print(n)");
    assertThat(back()).isEqualTo("each([1, 2], show)");
    stepIn();
    assertThat(stepOut()).isEqualTo("each([1, 2], show)");
  }

  @Test
  void stepsInsideALibraryFromABreakpointThere() {
    prepare("dofile(\"lib/events.nut\")\neach([1], print)", "skipFiles", List.of("lib"));
    setBreakpoints(folder.resolve("lib/events.nut"), Json.of("line", 6));
    start();
    awaitStop();
    assertThat(next()).startsWith("try { action(item) }");
  }

  @Test
  void stopsForErrorsThatOnlyALibraryCatches() {
    prepare(
        """
        dofile("lib/events.nut")
        each([1], function(n) { try { throw "caught here" } catch (error) {} })
        each([2], function(n) { throw "escapes" })
        """,
        "skipFiles",
        List.of("lib"));
    wire.ask("setExceptionBreakpoints", "filters", List.of("userUncaught"));
    start();
    assertThat(atEachStop("exception")).containsExactly("\"escapes\"");
  }
}
