package dev.scurry.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FormatIT {
  @TempDir Path folder;

  @Test
  void rewritesAndListsOnlyTheFilesThatChange() throws Exception {
    Path untidy = write("untidy.nut", "a=1\n");
    Path declarations = write("host.d.nut", "function f( a );\n");
    write("tidy.nut", "a = 1\n");

    var result = format(".");

    assertThat(result.out().lines()).containsExactlyInAnyOrder("untidy.nut", "host.d.nut");
    assertThat(result.status()).isZero();
    assertThat(untidy).hasContent("a = 1");
    assertThat(declarations).hasContent("function f(a);");
    assertThat(folder.toFile().list()).hasSize(3);
  }

  @Test
  void checkChangesNothingAndExitsWithOne() throws Exception {
    Path file = write("a.nut", "a=1");

    var result = format("--check", "a.nut");

    assertThat(result.out().lines()).containsExactly("a.nut");
    assertThat(result.status()).isEqualTo(1);
    assertThat(file).hasContent("a=1");
  }

  @Test
  void keepsEncodingsAndLineEnds() throws Exception {
    List<Charset> charsets = List.of(UTF_8, UTF_16LE, UTF_16BE, ISO_8859_1);
    for (Charset charset : charsets) {
      Files.write(folder.resolve(charset + ".nut"), encode("a=\"é\" \r\nb=2\n", charset));
    }

    format(".");

    for (Charset charset : charsets) {
      assertThat(folder.resolve(charset + ".nut"))
          .hasBinaryContent(encode("a = \"é\"\r\nb = 2\n", charset));
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void replacesTheTargetOfALinkAndKeepsItsPermissions() throws Exception {
    var permissions = PosixFilePermissions.fromString("rwxr-x---");
    Path file = Files.setPosixFilePermissions(write("a.nut", "a=1"), permissions);
    Path link = Files.createSymbolicLink(folder.resolve("link.nut"), file);

    try (var openBefore = Files.newInputStream(file)) {
      format("link.nut");
      assertThat(openBefore).hasContent("a=1");
    }

    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("a = 1");
    assertThat(Files.getPosixFilePermissions(file)).isEqualTo(permissions);
  }

  @Test
  void reportsWhatItCannotFormatAndCarriesOn() throws Exception {
    Path broken = write("broken.nut", "a=1\nb=)");
    write("binary.nut", "\0\1binary");
    Path sound = write("sound.nut", "a=1");

    var result = format(".");

    assertThat(result.err()).contains("broken.nut:2:", "binary.nut: error: not formatted");
    assertThat(result.status()).isEqualTo(1);
    assertThat(broken).hasContent("a=1\nb=)");
    assertThat(sound).hasContent("a = 1");
  }

  @Test
  void leavesExcludedFilesAloneEvenIfTheConfigurationIsBroken() throws Exception {
    Path file = write("theirs.nut", "a=1");

    write("scurry.json", "{\"exclude\": [\"theirs.nut\"]}");
    assertThat(format(".").status()).isZero();
    write("scurry.json", "{\"exclude\" [\"theirs.nut\"]}");
    assertThat(format(".").err()).contains("scurry.json:1:");

    assertThat(file).hasContent("a=1");
  }

  @Test
  void aMissingPathIsBadUsage() throws Exception {
    var result = format("absent.nut");

    assertThat(result.err()).contains("no such file or folder: absent.nut");
    assertThat(result.status()).isEqualTo(2);
  }

  @Test
  void theExamplesAreFormatted() throws Exception {
    var result = format("--check", PackagedJar.ROOT.resolve("testdata/examples").toString());

    assertThat(result).isEqualTo(new PackagedJar.Result(0, "", ""));
  }

  private static byte[] encode(String text, Charset charset) {
    return (charset.equals(ISO_8859_1) ? text : "\uFEFF" + text).getBytes(charset);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private PackagedJar.Result format(String... args) throws Exception {
    ProcessBuilder command = PackagedJar.command("format").directory(folder.toFile());
    command.command().addAll(List.of(args));
    return PackagedJar.run(command, "");
  }
}
