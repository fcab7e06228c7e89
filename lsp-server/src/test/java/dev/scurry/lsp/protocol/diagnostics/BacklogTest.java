package dev.scurry.lsp.protocol.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scurry.lsp.Fixture;
import dev.scurry.lsp.workspace.DocumentId;
import dev.scurry.lsp.workspace.Project;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class BacklogTest {
  private final Fixture fixture =
      Fixture.of("function heal() {}\n//- /a.nut\nheal()\n//- /b.nut\nprint(1)\n//- /c.nut\n");
  private final Set<DocumentId> closed = new LinkedHashSet<>(List.of(id("a"), id("b"), id("c")));
  private final Project renamed =
      fixture.project().with(fixture.document().withText("function cure() {}"));

  private long now;
  private final Backlog backlog = new Backlog(() -> now);
  private Optional<Duration> rest;

  @Test
  void aQuickProjectIsCheckedWholeAfterEachChange() {
    backlog.update(List.of(fixture.project()), closed, Set.of());
    assertThat(work(1)).containsExactly("a", "b", "c");
    backlog.update(List.of(renamed), closed, Set.of());
    assertThat(work(1)).containsExactly("a", "b", "c");
    assertThat(rest).isEmpty();
  }

  @Test
  void aSlowProjectRestsButForTheFilesThatAChangeAffects() {
    backlog.update(List.of(fixture.project()), closed, Set.of());
    assertThat(work(1_000)).containsExactly("a", "b", "c");
    backlog.update(List.of(renamed), closed, Set.of(id("c")));
    assertThat(work(1_000)).containsExactly("a", "c");
    assertThat(rest).contains(Duration.ofSeconds(58));
    now += rest.orElseThrow().toNanos();
    assertThat(work(1_000)).containsExactly("b");
    assertThat(rest).isEmpty();
  }

  @Test
  void aFileThatIsClosedDoesNotWaitForTheRest() {
    backlog.update(List.of(fixture.project()), closed, Set.of());
    work(1_000);
    backlog.opened(id("b"));
    backlog.update(List.of(fixture.project()), closed, Set.of());
    assertThat(work(1)).containsExactly("b");
  }

  @Test
  void interruptedWorkGoesOnWhereItWas() {
    backlog.update(List.of(fixture.project()), closed, Set.of());
    assertThatThrownBy(
            () ->
                backlog.work(
                    id -> {
                      if (id.equals(id("b"))) {
                        throw new CancellationException();
                      }
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(work(1)).containsExactly("b", "c");
  }

  private List<String> work(long millisEach) {
    List<String> checked = new ArrayList<>();
    rest =
        backlog.work(
            id -> {
              now += Duration.ofMillis(millisEach).toNanos();
              checked.add(id.stem());
            });
    return checked;
  }

  private DocumentId id(String stem) {
    return fixture.document(stem + ".nut").id();
  }
}
