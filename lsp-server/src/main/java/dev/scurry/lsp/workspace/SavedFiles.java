package dev.scurry.lsp.workspace;

import dev.scurry.platform.PlatformFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A project as it is on disk. Edits in the editor leave it alone, so everything derived from it
 * lasts until a file is saved.
 *
 * @param documents in the order of their ids
 * @param apiFiles the documents that are the API of the platforms in use
 * @param readings what the next reading can reuse
 * @param isComplete false until the files have been read
 */
record SavedFiles(
    Root root,
    Placement placement,
    Map<DocumentId, Document> documents,
    Map<DocumentId, PlatformFile> apiFiles,
    Map<DocumentId, ProjectReader.Reading> readings,
    List<Path> nestedProjects,
    DialectVote vote,
    boolean isComplete,
    Memo<SavedFiles> memo,
    Memo<Project> lasting) {

  /** What can be known of a project at once, before it is indexed. */
  static SavedFiles pending(Root root) {
    return new SavedFiles(
        root,
        Placement.pending(root.readConfiguration()),
        Map.of(),
        Map.of(),
        Map.of(),
        List.of(),
        DialectVote.NONE,
        false,
        new Memo<>(),
        new Memo<>());
  }

  /** An open document, under these settings and in the dialect that these files point to. */
  Document settle(Document document) {
    return document.settled(
        placement.of(document.id()), vote.hintFor(document.id()), documents.get(document.id()));
  }

  Map<String, List<Document>> inverted(Index index) {
    return memo.get(index.inverted, this);
  }
}
