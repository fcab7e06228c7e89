package dev.scurry.tools.importers.simutrans;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.tools.importers.DeclarationWriter;
import dev.scurry.tools.importers.cpp.HeaderConstants;
import org.junit.jupiter.api.Test;

class ExportsTest {
  private static final String BASE =
      """
      class kite_x extends coord {
        height = 1+2 // prose
        function _tostring() { return "kite" }
      }
      """;

  private static final String SOURCE =
      """

      void export_kites(HSQUIRRELVM vm)
      {
        enum_slot(vm, "kite_tool", TOOL_KITE | 0x10);
        begin_class(vm, "kite_x", "coord,ingame_object");
        /**
         * More prose.
         * @param target where to
         */
        register_method(vm, &kite_fly, "fly", true);
        /// prose
        /** @typemask array<kite_x>(way_types, bool) */
        STATIC register_function(vm, all_kites, "get_all", -2, ".ib");
        end_class(vm);
        begin_class(vm, "rules", 0);
        /** @param player_nr who @param wt which */
        STATIC register_method(vm, &forbid, "forbid");
        end_class(vm);
      }
      """;

  private static Exports read() {
    Signatures signatures = new Signatures();
    signatures.learn(
        """
        types["kite_x::fly"] = "string(coord3d)"
        types["rules::forbid"] = "void(integer)"
        """);
    HeaderConstants constants = new HeaderConstants(null);
    constants.define("TOOL_KITE", "3");
    Exports bindings = new Exports(BaseScript.classesIn(BASE), signatures, constants);
    bindings.read(SOURCE);
    return bindings;
  }

  @Test
  void addsNativesToTheClassesOfTheBaseScript() {
    assertThat(DeclarationWriter.write("", read().owners()))
        .contains(
            "class kite_x extends coord {",
            "height = 3",
            "@param {coord3d|table} target",
            "@returns {kite_x[]}",
            "static function get_all(waytype, value = null);")
        .doesNotContain("rose");
    assertThat(DeclarationWriter.write("", read().globals())).contains("kite_tool <- 19");
  }

  @Test
  void keepsTheOlderFormOfARule() {
    assertThat(DeclarationWriter.write("", read().owners()))
        .containsSubsequence("forbid(player_nr, wt);", "@deprecated", "forbid(value);");
  }
}
