package dev.scurry.tools.importers.brothers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class BattleBrothersImporterTest {
  @TempDir Path folder;

  @Test
  void takesNamesAndNumbersButNoTextOrCode() throws IOException {
    write(
        "scripts/config/nuts.nut",
        "gt.Const.Nut <- { Weight = 2, Name = \"Their words\", Kinds = [\"Their\", \"words\"] }");
    write(
        "scripts/skills/skill.nut",
        "this.skill <- { function isRipe(_day) { return this.Math.rand(1, _day) > slip } }");
    write("scripts/skills/crack.nut", "this.crack <- this.inherit(\"scripts/skills/skill\", {})");
    write("msu/text.nut", "::MSU.Text <- { function shout(_text) { return \"Their words\" } }");

    int status =
        new CommandLine(new BattleBrothersImporter())
            .execute("--into=" + folder, "--msu=" + folder, folder.toString());

    assertThat(status).isZero();
    assertThat(api("const")).contains("Weight = 2", "Kinds = array(2, ").doesNotContain("Their");
    assertThat(api("classes")).contains("class Skill extends GameObject", "function isRipe(day);");
    assertThat(api("paths")).contains("[\"scripts/skills/crack\"] = Skill");
    assertThat(api("engine")).contains("function rand(arg1, day, ...);").doesNotContain("slip");
    assertThat(api("msu")).contains("function shout(text);").doesNotContain("Their");
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private String api(String name) throws IOException {
    return Files.readString(folder.resolve("battle-brothers/api/" + name + ".d.nut"));
  }
}
