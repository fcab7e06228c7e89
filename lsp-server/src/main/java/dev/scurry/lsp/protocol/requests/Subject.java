package dev.scurry.lsp.protocol.requests;

import dev.scurry.lsp.protocol.client.Ranges;
import dev.scurry.lsp.protocol.rpc.Faults;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.DocumentId;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.Snapshot;
import dev.scurry.lsp.workspace.Workspace;
import dev.scurry.lsp.workspace.text.Span;
import java.util.Optional;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;

/** The document that a request is about, in its project. */
record Subject(Project project, Document document) {
  static Subject of(Snapshot snapshot, TextDocumentIdentifier identifier) {
    String uri = identifier.getUri();
    return find(snapshot, uri)
        .orElseThrow(() -> Faults.invalidParams("Not open, and in no project: " + uri));
  }

  /** A snapshot on which to base edits of one document: the editor's text, or else the disk's. */
  static Snapshot fitToEdit(Workspace workspace, Snapshot known, TextDocumentIdentifier target) {
    boolean isOpen = known.open(known.idOf(target.getUri())).isPresent();
    return isOpen ? known : workspace.checkedAgainstDisk(known);
  }

  static Optional<Subject> find(Snapshot snapshot, String uri) {
    DocumentId id = snapshot.idOf(uri);
    return snapshot
        .projectOf(id)
        .flatMap(project -> project.document(id).map(document -> new Subject(project, document)));
  }

  /** As the protocol says, a column past the end of its line means the end of the line. */
  int offset(Position position) {
    int lineCount = document.lines().lineCount();
    boolean exists = position.getLine() < lineCount || document.skipReason() != null;
    if (position.getLine() < 0 || position.getCharacter() < 0 || !exists) {
      throw Faults.invalidParams(
          "Position %d:%d is outside the document, whose last line is %d."
              .formatted(position.getLine(), position.getCharacter(), lineCount - 1));
    }
    return clamp(position);
  }

  /** Ranges are clamped, because editors ask for more lines than there are to mean all of them. */
  Span span(Range range) {
    int start = clamp(range.getStart());
    return new Span(start, Math.max(start, clamp(range.getEnd())));
  }

  Position position(int offset) {
    return Ranges.position(document.lines(), offset);
  }

  Range range(Span span) {
    return Ranges.of(document.lines(), span);
  }

  private int clamp(Position position) {
    return document.lines().offset(position.getLine(), position.getCharacter());
  }
}
