package dev.scurry.lsp.checks;

import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.DocumentId;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.loading.Inclusions;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.ParseOptions;
import dev.scurry.syntax.SyntaxError;
import dev.scurry.syntax.binding.Script;
import dev.scurry.syntax.include.Expander;
import dev.scurry.syntax.include.Expansion;
import dev.scurry.syntax.include.IncludeException;
import dev.scurry.text.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The syntax errors that a file has once it is joined with those that include it, or that it does.
 */
final class JoinedText implements Expander.Surroundings {
  private final Project project;
  private final Document document;
  private final Path outermost;

  private JoinedText(Project project, Document document, Path outermost) {
    this.project = project;
    this.document = document;
    this.outermost = outermost;
  }

  /** The document's own errors, unless they only come of reading it alone. */
  static List<SyntaxError> errorsOf(Project project, Document document) {
    List<SyntaxError> own = new Script(document.tree(), document.bindings()).errors();
    if (own.isEmpty()) {
      return own;
    }
    Document outer = Inclusions.outermost(project, document);
    Path path = outer.id().path();
    if (path == null || Inclusions.in(outer).isEmpty()) {
      return own;
    }
    Expansion whole;
    try {
      whole =
          Expander.expand(
              path,
              SourceText.of(outer.text()),
              ParseOptions.of(outer.dialect()),
              new JoinedText(project, document, path));
    } catch (IncludeException reportedElsewhere) {
      return own;
    }
    Dialect dialect = outer.configuration().dialect();
    List<SyntaxError> joined = Script.parse(whole.source(), dialect).errors();
    if (!joined.isEmpty() && !Inclusions.holdsMembers(project, document)) {
      return own;
    }
    List<SyntaxError> here = new ArrayList<>();
    for (SyntaxError error : joined) {
      Expansion.Place place = whole.placeOf(error.start());
      if (Objects.equals(whole.parts().get(place.part()).path(), document.id().path())) {
        int end = Math.min(place.offset() + error.end() - error.start(), document.text().length());
        here.add(new SyntaxError(place.offset(), end, error.message(), error.compilerText(), 0));
      }
    }
    return here.stream().distinct().toList();
  }

  @Override
  public @Nullable SourceText read(Path file) throws IOException {
    Optional<Document> known =
        file.equals(document.id().path())
            ? Optional.of(document)
            : project.document(DocumentId.of(file));
    if (known.isPresent()) {
      return SourceText.of(known.get().text());
    }
    return Files.isRegularFile(file) ? SourceText.decode(Files.readAllBytes(file)) : null;
  }

  /** It stays, since the parser takes it wherever a value may stand. */
  @Override
  public String valueOf(String name) {
    return "@{" + name + "}";
  }

  @Override
  public Path workingDirectory() {
    return Objects.requireNonNullElse(outermost.getParent(), outermost);
  }
}
