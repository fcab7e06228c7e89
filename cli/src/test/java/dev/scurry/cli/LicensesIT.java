package dev.scurry.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Holds {@code licenses/README.md} to what the jar really bundles. */
class LicensesIT {
  private static final String FOLDER = "META-INF/licenses/";
  private static final String LIBRARY_ROW = "(?m)^\\|[^|]+\\| `([a-z0-9.]+)` \\|.*\\]\\(";

  @AutoClose private final ZipFile jar;
  private final String notices;

  LicensesIT() throws IOException {
    jar = new ZipFile(PackagedJar.PATH.toFile());
    notices = read(FOLDER + "README.md");
  }

  @Test
  void everyLibraryHasALicenceAndEveryLicenceALibrary() {
    List<String> credited = found(LIBRARY_ROW);
    List<String> bundled =
        names(".*\\.class").stream()
            .map(name -> name.replaceFirst("^META-INF/versions/\\d+/", "").replace('/', '.'))
            .filter(name -> !name.startsWith("dev.scurry."))
            .map(name -> libraryOf(name, credited))
            .distinct()
            .toList();

    assertThat(bundled)
        .as("the libraries in licenses/README.md")
        .containsExactlyInAnyOrderElementsOf(credited);
  }

  @Test
  void holdsTheTextOfEachLicence() throws IOException {
    assertThat(read("META-INF/LICENSE")).contains("The Scurry authors");
    assertThat(names(FOLDER + ".+"))
        .containsAll(found("\\]\\((.+?)\\)").stream().map(link -> FOLDER + link).toList());
    assertThat(read(FOLDER + "Squirrel.txt")).contains("Alberto Demichelis");
  }

  @Test
  void creditsEverySourceOfAPlatform() throws IOException {
    List<String> sources = new ArrayList<>();
    for (String name : names("platforms/.*/platform\\.json")) {
      JsonArray listed =
          JsonParser.parseString(read(name)).getAsJsonObject().getAsJsonArray("sources");
      listed.forEach(source -> sources.add(source.getAsJsonObject().get("name").getAsString()));
    }

    assertThat(sources)
        .as("the repositories in licenses/README.md")
        .isNotEmpty()
        .isSubsetOf(found("`(.+?)`"));
  }

  /** The credited package that holds the class, or else the class's own. */
  private static String libraryOf(String classFile, List<String> credited) {
    return credited.stream()
        .filter(library -> classFile.startsWith(library + "."))
        .findFirst()
        .orElse(classFile.replaceFirst("\\.[^.]+\\.class$", ""));
  }

  private List<String> found(String pattern) {
    return Pattern.compile(pattern).matcher(notices).results().map(at -> at.group(1)).toList();
  }

  private List<String> names(String pattern) {
    return jar.stream().map(ZipEntry::getName).filter(name -> name.matches(pattern)).toList();
  }

  private String read(String name) throws IOException {
    ZipEntry entry = jar.getEntry(name);
    assertThat(entry).as(name).isNotNull();
    return new String(jar.getInputStream(entry).readAllBytes(), UTF_8);
  }
}
