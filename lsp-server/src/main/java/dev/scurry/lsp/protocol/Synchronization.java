package dev.scurry.lsp.protocol;

import dev.scurry.lsp.protocol.client.Client;
import dev.scurry.lsp.protocol.diagnostics.DiagnosticsPublisher;
import dev.scurry.lsp.protocol.rpc.Router;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.DocumentId;
import dev.scurry.lsp.workspace.ScriptFiles;
import dev.scurry.lsp.workspace.Workspace;
import dev.scurry.lsp.workspace.settings.Configuration;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.WatchKind;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The notifications that keep the workspace in step with the editor and the disk. */
final class Synchronization {
  private static final String WATCHED_FILES = "workspace/didChangeWatchedFiles";

  private final Client client;
  private final Workspace workspace;
  private final DiagnosticsPublisher diagnostics;

  Synchronization(Client client, Workspace workspace, DiagnosticsPublisher diagnostics) {
    this.client = client;
    this.workspace = workspace;
    this.diagnostics = diagnostics;
  }

  void register(Router router) {
    router.onNotification("textDocument/didOpen", DidOpenTextDocumentParams.class, this::open);
    router.onNotification("textDocument/didChange", DidChangeTextDocumentParams.class, this::edit);
    router.onNotification("textDocument/didSave", DidSaveTextDocumentParams.class, this::save);
    router.onNotification("textDocument/didClose", DidCloseTextDocumentParams.class, this::close);
    router.onNotification(WATCHED_FILES, DidChangeWatchedFilesParams.class, this::filesChanged);
    router.onNotification(
        "workspace/didChangeWorkspaceFolders",
        DidChangeWorkspaceFoldersParams.class,
        this::foldersChanged);
  }

  void watchFiles() {
    if (!client.supports("workspace.didChangeWatchedFiles.dynamicRegistration")) {
      return;
    }
    List<FileSystemWatcher> watchers =
        List.of(
            new FileSystemWatcher(Either.forLeft("**/*.nut")),
            new FileSystemWatcher(Either.forLeft("**/" + Configuration.FILE_NAME)),
            // When a folder is moved or deleted, editors report the folder and not its files.
            new FileSystemWatcher(Either.forLeft("**/*"), WatchKind.Create | WatchKind.Delete));
    Registration registration =
        new Registration(
            "scurry-files", WATCHED_FILES, new DidChangeWatchedFilesRegistrationOptions(watchers));
    client.ask("client/registerCapability", new RegistrationParams(List.of(registration)));
  }

  private void open(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    DocumentId id = DocumentId.parse(item.getUri());
    // Some editors are set up to send us the settings file too. It is read when it is saved.
    if (!id.name().equals(Configuration.FILE_NAME)) {
      diagnostics.forget(id);
      workspace.open(id, item.getVersion(), item.getText());
      diagnostics.refreshAfterOpening(id);
    }
  }

  private void edit(DidChangeTextDocumentParams params) {
    workspace.edit(
        workspace.snapshot().idOf(params.getTextDocument().getUri()),
        Objects.requireNonNullElse(params.getTextDocument().getVersion(), 0),
        document -> apply(params.getContentChanges(), document));
    diagnostics.refreshWhenTypingPauses();
  }

  private static Document apply(List<TextDocumentContentChangeEvent> changes, Document first) {
    Document document = first;
    for (TextDocumentContentChangeEvent change : changes) {
      if (change.getRange() == null) {
        document = document.withText(change.getText());
      } else {
        Position from = change.getRange().getStart();
        Position to = change.getRange().getEnd();
        document =
            document.edited(
                from.getLine(),
                from.getCharacter(),
                to.getLine(),
                to.getCharacter(),
                change.getText());
      }
    }
    return document;
  }

  private void save(DidSaveTextDocumentParams params) {
    workspace.changedOnDisk(paths(Stream.of(params.getTextDocument().getUri())));
  }

  private void close(DidCloseTextDocumentParams params) {
    workspace.close(DocumentId.parse(params.getTextDocument().getUri()));
    diagnostics.refreshAll();
  }

  private void filesChanged(DidChangeWatchedFilesParams params) {
    Set<Path> paths = paths(params.getChanges().stream().map(FileEvent::getUri));
    paths.removeIf(path -> !ScriptFiles.mayMatter(path));
    if (!paths.isEmpty()) {
      workspace.changedOnDisk(paths);
      diagnostics.refreshNow();
    }
  }

  private void foldersChanged(DidChangeWorkspaceFoldersParams params) {
    workspace.changeFolders(
        paths(params.getEvent().getAdded().stream().map(WorkspaceFolder::getUri)),
        paths(params.getEvent().getRemoved().stream().map(WorkspaceFolder::getUri)));
    diagnostics.refreshAll();
  }

  private static Set<Path> paths(Stream<String> uris) {
    Set<Path> paths = new LinkedHashSet<>();
    uris.map(uri -> DocumentId.parse(uri).path()).filter(Objects::nonNull).forEach(paths::add);
    return paths;
  }
}
