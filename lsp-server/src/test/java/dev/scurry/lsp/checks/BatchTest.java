package dev.scurry.lsp.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import java.util.List;
import org.junit.jupiter.api.Test;

class BatchTest {
  @Test
  void findsInEachFileWhatACheckOfThatFileAloneDoes() {
    StringBuilder text = new StringBuilder("class Unit { function heal(amount) {} }");
    List<String> calls = List.of("heal(1)", "heal()", "haal(1)");
    for (int i = 0; i < Batch.SIZE + 5; i++) {
      text.append("\n//- /f%d.nut\nUnit().%s".formatted(i, calls.get(i % calls.size())));
    }
    for (int i = 0; i < Batch.LARGE; i++) {
      text.append("\n//- /other%d.nut\nprint(1)".formatted(i));
    }
    Project project = Fixture.of(text.toString()).project();
    Batch batch = new Batch();
    int found = 0;
    for (Document document : project.documents()) {
      List<String> messages = messages(batch.check(project, document));
      assertThat(messages).isEqualTo(messages(Checker.check(project, document)));
      found += messages.size();
    }
    assertThat(found).isEqualTo(70);
  }

  private static List<String> messages(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(Diagnostic::message).toList();
  }
}
