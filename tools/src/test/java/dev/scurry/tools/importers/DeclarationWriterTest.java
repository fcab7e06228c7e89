package dev.scurry.tools.importers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scurry.tools.importers.Owner.Form;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeclarationWriterTest {
  @Test
  void writesEachForm() {
    List<ApiEntry> api =
        List.of(
            Slot.of("LIMIT", "8").makeConstant(),
            new ApiFunction("log").makeVariadic(),
            Owner.strings("Sound", List.of("creak", "a \"bang\"")),
            new Owner(Form.TABLE, "Kinds").tag("@typedef").add(Slot.of("func door", "Door")),
            new Owner(Form.CLASS, "Door")
                .extend("Thing")
                .add(Slot.of("OPEN", "1").makeConstant())
                .add(Slot.typed("key", "string"))
                .add(
                    new ApiFunction("find")
                        .makeStatic()
                        .parameter(new Parameter("class", "string", "\"\""))
                        .parameter("skip", "integer")
                        .returns("Door|null")));

    assertThat(DeclarationWriter.write("Doors.", api))
        .isEqualTo(
            """
            // Doors.

            const LIMIT = 8
            function log(...);

            /** @typedef */
            Sound <- [
              "creak", "a \\"bang\\"",
            ]

            /** @typedef */
            Kinds <- {
              ["func door"] = Door,
            }

            class Door extends Thing {
              static OPEN = 1

              /** @type {string} */
              key = null

              /**
               * @param {string} class_
               * @param {integer} skip
               * @returns {Door|null}
               */
              static function find(class_ = "", skip = null);
            }
            """);
  }

  @Test
  void mergesOurWordsAndTypes() {
    ApiFunction play = new ApiFunction("play").parameter("sound", "string").returns("table");
    OwnDescriptions descriptions =
        OwnDescriptions.parse(
            """
            # Doors
            Door.play  Makes a noise.
              @param {string<Sound>} sound
              @returns {{ length: float }}
              @deprecated
            Door.gone  No longer there.
            """);

    descriptions.mergeInto(List.of(new Owner(Form.CLASS, "Door").add(play)));

    assertThat(DeclarationWriter.write("", List.of(play)))
        .contains(
            """
             * Makes a noise.
             * @deprecated
             * @param {string<Sound>} sound
             * @returns {{ length: float }}
            """);
    assertThat(descriptions.unused()).containsExactly("Door.gone");
  }

  @Test
  void refusesANameThatIsDescribedTwice() {
    assertThatThrownBy(() -> OwnDescriptions.parse("a  One.\na  Two."))
        .hasMessage("a is described twice");
  }
}
