package dev.scurry.tools.importers.imp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ImpImporterTest {
  @TempDir Path folder;

  @Test
  void importsConstantsAndTheFunctionsThatWeDoNotDeclare() throws IOException {
    write(
        "vscode/snippets/electric-imp-squirrel-completions.json",
        """
        { "completions": {
          "a": { "body": "imp.wakeup(${1:seconds}, ${0:callback})" },
          "b": { "body": "imp.hum(${1:pitch}, ${0:LOUD|SOFT})" } } }
        """);
    write("nutkin/src/electric-imp-stubs/common.stub.nut", "const ONE = 1;");
    write("nutkin/src/electric-imp-stubs/agent.stub.nut", "");
    write("nutkin/src/electric-imp-stubs/device.stub.nut", "const FAULT = -2; // A remark.");

    int status =
        new CommandLine(new ImpImporter())
            .execute("--into", folder.toString(), folder + "/vscode", folder + "/nutkin");

    assertThat(status).isZero();
    Path api = folder.resolve("electric-imp/api");
    assertThat(api.resolve("device/constants.d.nut"))
        .content()
        .contains("const FAULT = -2")
        .doesNotContain("remark");
    assertThat(api.resolve("device/listed.d.nut"))
        .content()
        .contains("function hum(pitch = null, option = null)")
        .doesNotContain("wakeup");
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }
}
