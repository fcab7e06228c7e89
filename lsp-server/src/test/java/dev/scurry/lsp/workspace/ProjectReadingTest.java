package dev.scurry.lsp.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectReadingTest {
  private static final String SQUIRREL_2 = "t <- delegate {} : {}";
  private static final String SQUIRREL_3 = "f <- @() 1";

  @TempDir Path folder;

  @Test
  void findsScriptsButNotHiddenOrExcludedOnes() throws IOException {
    write(
        "a.nut",
        "B.NUT",
        "sub/c.nut",
        "notes.txt",
        ".git/d.nut",
        "node_modules/e.nut",
        "old/f.nut");
    Files.writeString(folder.resolve("scurry.json"), "{\"exclude\": [\"old\"]}");
    assertThat(names(project(folder))).containsExactly("B.NUT", "a.nut", "c.nut");
  }

  @Test
  void survivesLinkLoopsAndCountsALinkedFileOnce() throws IOException {
    write("sub/a.nut");
    Files.createSymbolicLink(folder.resolve("sub/loop"), folder);
    Files.createSymbolicLink(folder.resolve("alias.nut"), folder.resolve("sub/a.nut"));
    assertThat(names(project(folder))).containsExactly("a.nut");
  }

  @Test
  void skipsWhatItCannotReadAndSaysWhy() throws IOException {
    write("good.nut");
    Files.write(folder.resolve("binary.nut"), new byte[] {1, 0, 'x'});
    Files.createSymbolicLink(folder.resolve("broken.nut"), folder.resolve("gone"));
    try (RandomAccessFile huge = new RandomAccessFile(folder.resolve("huge.nut").toFile(), "rw")) {
      huge.setLength(ScriptFiles.MAX_SIZE + 1);
    }
    assertThat(project(folder).documents())
        .extracting(Document::skipReason)
        .satisfiesExactly(
            reason -> assertThat(reason).contains("binary"),
            reason -> assertThat(reason).contains("broken link"),
            reason -> assertThat(reason).isNull(),
            reason -> assertThat(reason).contains("larger than 10 MB"));
  }

  @Test
  void aFolderWithItsOwnSettingsIsAProjectOfItsOwn() throws IOException {
    write("a.nut", "inner/b.nut", "inner/scurry.json");
    assertThat(Selection.read(List.of(folder)))
        .extracting(selection -> names(selection.project()))
        .containsExactly(List.of("a.nut"), List.of("b.nut"));
  }

  @Test
  void librariesJoinTheProjectButAreNotSelected() throws IOException {
    write("game/a.nut", "api/host.d.nut");
    Files.writeString(folder.resolve("game/scurry.json"), "{\"libraries\": [\"../api\"]}");
    Selection selection = Selection.read(List.of(folder.resolve("game"))).get(0);
    assertThat(selection.documents()).hasSize(1);
    assertThat(selection.project().documents())
        .extracting(Document::isLibrary)
        .containsExactly(true, false);
  }

  @Test
  void aStrayFileSeesItsNeighboursAndWhatTheyLoad() throws IOException {
    write("here/neighbour.nut", "here/deep/unrelated.nut", "lib/second.nut");
    Fixture.write(
        folder,
        "//- /here/main.nut\ndofile(\"deep/first.nut\")\n//- /here/deep/first.nut\nIncludeScript(\"lib/second\")");
    assertThat(names(project(folder.resolve("here/main.nut"))))
        .containsExactlyInAnyOrder("main.nut", "neighbour.nut", "first.nut", "second.nut");
  }

  @Test
  void readingAgainKeepsWhatHasNotChanged() throws IOException {
    write("a.nut", "b.nut");
    SavedFiles first = project(folder).saved();
    assertThat(reread(first, folder.resolve("a.nut"))).isSameAs(first);
    SavedFiles second = reread(first, Files.writeString(folder.resolve("a.nut"), "x <- 1"));
    DocumentId b = DocumentId.of(folder.resolve("b.nut"));
    assertThat(second).isNotSameAs(first);
    assertThat(second.documents().get(b)).isSameAs(first.documents().get(b));
  }

  @Test
  void aFileThatFitsEveryDialectFollowsItsProject() {
    assertThat(dialect("print(1)")).isEqualTo("3.2");
    assertThat(dialect("print(1)\n//- /lib/old.nut\n" + SQUIRREL_2)).isEqualTo("2.2");
  }

  @Test
  void aFileThatDoesNotFitItsProjectGoesItsOwnWay() {
    assertThat(dialect(SQUIRREL_3 + "\n//- /old.nut\n" + SQUIRREL_2)).isEqualTo("3.2");
  }

  @Test
  void theNearestFolderDecidesInAMixedRepository() {
    String others =
        "\n//- /csgo/a.nut\n%s\n//- /tf/a.nut\n%s\n//- /tf/b.nut\n%s"
            .formatted(SQUIRREL_2, SQUIRREL_3, SQUIRREL_3);
    assertThat(dialect("//- /csgo/x.nut\n$0" + others)).isEqualTo("2.2");
    assertThat(dialect("//- /tf/x.nut\n$0" + others)).isEqualTo("3.2");
  }

  @Test
  void foldersAboveBreakATie() {
    String onlyUpTo30 = "if (a) x = 1 else x = 2";
    assertThat(
            dialect(
                "//- /a/x.nut\n$0\n//- /a/y.nut\n%s\n//- /b/z.nut\n%s"
                    .formatted(SQUIRREL_3, onlyUpTo30)))
        .isEqualTo("3.0");
  }

  @Test
  void anExplicitDialectAlwaysWins() {
    assertThat(Fixture.in("3.1", SQUIRREL_2).document().dialect().label()).isEqualTo("3.1");
  }

  private static String dialect(String fixture) {
    return Fixture.of(fixture).document().dialect().label();
  }

  private static SavedFiles reread(SavedFiles before, Path changed) {
    return new ProjectReader(before, Set.of(changed), ProjectReader.Progress.SILENT).read();
  }

  private void write(String... paths) throws IOException {
    for (String path : paths) {
      Fixture.write(folder, "//- /" + path);
    }
  }

  private static Project project(Path path) {
    return Selection.read(List.of(path)).get(0).project();
  }

  private static List<String> names(Project project) {
    return project.documents().stream().map(document -> document.id().name()).toList();
  }
}
