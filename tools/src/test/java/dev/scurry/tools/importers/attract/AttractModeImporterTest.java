package dev.scurry.tools.importers.attract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class AttractModeImporterTest {
  @TempDir Path folder;

  @Test
  void joinsTheBindingsTheHeadersAndTheManual() throws IOException {
    write(
        "src/lamp.hpp",
        """
        enum Glow { Dim = 1 << 1, Bright };
        class FeLamp
        {
          int get_watts() const; // Their words.
          void dim( float );
        };
        """);
    write(
        "src/fe_vm.cpp",
        """
        ConstTable().Enum( _SC("Glow"), Enumeration().Const( _SC("Bright"), Bright ) );
        fe.Bind( _SC("Lamp"), Class<FeLamp, NoConstructor>()
          .Prop( _SC("watts"), &FeLamp::get_watts )
          .Func( _SC("dim"), &FeLamp::dim ) );
        fe.Overload<FeLamp* (*)(const char *)>(_SC("add_lamp"), &FeVM::cb_add_lamp);
        """);
    write(
        "Layouts.md",
        """
        fe.add_lamp( colour )
        -  `watts` - Their words. Default value is `60`.
        -  `dim( share )` - Their words.
        """);

    int status =
        new CommandLine(new AttractModeImporter()).execute("--into=" + folder, folder.toString());

    assertThat(status).isZero();
    assertThat(api("classes"))
        .contains("class FeLamp", "watts = 60", "@param {number} share")
        .doesNotContain("Their");
    assertThat(api("functions"))
        .contains("Lamp = FeLamp", "@returns {FeLamp}", "function add_lamp(colour);");
    assertThat(api("constants")).contains("enum Glow", "Bright = 3");
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private String api(String name) throws IOException {
    return Files.readString(folder.resolve("attract-mode/api/" + name + ".d.nut"));
  }
}
