package dev.scurry.tools.importers.openttd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.tools.importers.DeclarationWriter;
import dev.scurry.tools.importers.Owner;
import dev.scurry.tools.importers.cpp.HeaderConstants;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HeaderTest {
  private static final String HEADER =
      """
      /**
       * Prose that must not be taken.
       * @api ai game
       */
      class ScriptKite : public ScriptObject {
      public:
        enum Tail {
          TAIL_LONG = ::KiteFlags{::KiteFlag::Long}.base(), ///< More prose, with a comma.
          TAIL_LONGER,
        };
        static constexpr KiteID KITE_NONE = ::NO_KITE;
        static std::optional<std::string> GetName(KiteID kite, bool formal);
        /** @api -ai */
        static bool SetName(Text *name);
      #ifndef DOXYGEN_API
        SQInteger Fly(HSQUIRRELVM vm);
      #else
        ScriptKite *Fly(int height, ...);
      #endif
      private:
        static void Mend();
      };
      """
          .replace("  ", "\t");

  private static Map<String, Owner> classes(Side side) {
    HeaderConstants engine = new HeaderConstants(null);
    engine.scan("enum class KiteFlag { Short, Wide, Long }; const KiteID NO_KITE = 255;");
    Map<String, Owner> classes = new LinkedHashMap<>();
    new Header(side, engine).classesIn(HEADER).forEach(owner -> classes.put(owner.name(), owner));
    return classes;
  }

  private static String written(Map<String, Owner> classes) {
    return DeclarationWriter.write("", List.copyOf(classes.values()));
  }

  @Test
  void takesNamesTypesAndValuesButNoProse() {
    assertThat(written(classes(Side.AI)))
        .contains(
            "class AIKite {",
            "static TAIL_LONG = 4",
            "static TAIL_LONGER = 5",
            "static KITE_NONE = 255",
            "@param {bool} formal",
            "@returns {string|null}",
            "static function GetName(kite, formal);",
            "@returns {AIKite}",
            "function Fly(height, ...);")
        .doesNotContain("rose", "SetName", "Mend", "vm");
  }

  @Test
  void givesEachSideItsOwn() {
    assertThat(written(classes(Side.GS)))
        .contains("class GSKite {", "@param {string|GSText|null} name", "SetName(name)");
  }

  @Test
  void keepsOlderNamesAndSignaturesAsDeprecated() {
    Map<String, Owner> classes = classes(Side.AI);

    Compatibility.add(
        classes,
        "1.1",
        """
        AIKite.LONG <- AIKite.TAIL_LONG;
        AIKite.GetNameCompat1_1 <- AIKite.GetName;
        AIKite.GetName <- function(kite) { return null; }
        """);

    assertThat(written(classes))
        .contains(
            "@deprecated Only up to API version 1.1. Use `TAIL_LONG`. */\n  static LONG = 4",
            "static function GetName(kite);")
        .doesNotContain("Compat");
  }
}
