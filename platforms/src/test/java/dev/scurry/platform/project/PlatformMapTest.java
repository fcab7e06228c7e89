package dev.scurry.platform.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.platform.Platform;
import dev.scurry.platform.Platforms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlatformMapTest {
  private static final String ENGINE = "Spawn(); Trace(); World.FindAll()\n";

  @TempDir Path folder;
  private final List<Platform> platforms = new ArrayList<>();
  private final List<Path> scripts = new ArrayList<>();

  @BeforeEach
  void makePlatforms() throws IOException {
    platform("engine", "'signs': [{'words': ['Spawn', 'Trace', 'World.Find*']}]");
    platform("racer", "'extends': '../engine', 'signs': [{'weight': 2, 'words': ['car_*']}]");
    platform("diver", "'extends': '../engine', 'signs': [{'weight': 2, 'words': ['Dive']}]");
    platform("trains", "'signs': [{'weight': 3, 'file': 'info.nut', 'words': ['TrainInfo']}]");
  }

  @Test
  void enoughSignsDetectAPlatform() throws IOException {
    script("main.nut", ENGINE);
    assertThat(platformOf("main.nut")).isEqualTo("engine");
  }

  @Test
  void commentsAndAProjectsOwnNamesAreNoSigns() throws IOException {
    script("main.nut", "Spawn(); Trace() /* World.FindAll() */ // Dive()");
    script("own.nut", "function Spawn() {}\nprint(\"//\"); World.FindAll()");
    assertThat(platformOf("main.nut")).isEqualTo("none");
  }

  @Test
  void oneFilesSignsSpeakForTheWholeProject() throws IOException {
    script("lib/a.nut", ENGINE);
    script("main.nut", "Make(\"car_red\")");
    assertThat(platformOf("lib/a.nut")).isEqualTo("racer");
  }

  @Test
  void aFileIsASignOnlyWithItsWords() throws IOException {
    script("info.nut", "class Mine extends OtherInfo {}");
    assertThat(platformOf("info.nut")).isEqualTo("none");
    script("info.nut", "class Mine extends TrainInfo {}");
    assertThat(platformOf("info.nut")).isEqualTo("trains");
  }

  @Test
  void whereGamesAreMixedEachFolderHasItsOwn() throws IOException {
    script("games/a/main.nut", ENGINE + "Make(\"car_red\")");
    script("games/b/main.nut", ENGINE + "Dive()");
    script("games/common.nut", "x <- 1");
    script("ai/info.nut", "class Mine extends TrainInfo {}");
    script("plain.nut", "print(1)");
    assertThat(platformOf("games/a/main.nut")).isEqualTo("racer");
    assertThat(platformOf("games/b/main.nut")).isEqualTo("diver");
    assertThat(platformOf("games/common.nut")).isEqualTo("engine");
    assertThat(platformOf("ai/info.nut")).isEqualTo("trains");
    assertThat(platformOf("plain.nut")).isEqualTo("none");
  }

  private String platformOf(String script) {
    Path root = folder.resolve("project");
    return new PlatformMap(root, scripts, null, new Detector(platforms))
        .platformOf(root.resolve(script))
        .name();
  }

  private void platform(String name, String keys) throws IOException {
    write(name + "/platform.json", "{" + keys.replace('\'', '"') + "}");
    platforms.add(Platforms.named(name, folder));
  }

  private void script(String path, String text) throws IOException {
    scripts.add(write("project/" + path, text));
  }

  private Path write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    return Files.writeString(folder.resolve(path), text);
  }
}
