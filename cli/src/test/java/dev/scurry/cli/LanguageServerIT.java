package dev.scurry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.cli.PackagedJar.Result;
import dev.scurry.cli.process.ExitStatus;
import java.lang.ProcessBuilder.Redirect;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class LanguageServerIT {
  private static final String URI = "untitled:Untitled-1";

  /** The part of an editor that the server calls. */
  public static final class Inbox {
    final CompletableFuture<PublishDiagnosticsParams> diagnostics = new CompletableFuture<>();

    @JsonNotification("textDocument/publishDiagnostics")
    public void publish(PublishDiagnosticsParams params) {
      diagnostics.complete(params);
    }
  }

  @Test
  void givesADiagnosticAndAMemberCompletionInHalfTypedCode() throws Exception {
    Process process = PackagedJar.command("lsp", "--stdio").redirectError(Redirect.INHERIT).start();
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      Inbox inbox = new Inbox();
      Launcher<LanguageServer> launcher =
          Launcher.createLauncher(
              inbox,
              LanguageServer.class,
              process.getInputStream(),
              process.getOutputStream(),
              threads,
              null);
      launcher.startListening();
      LanguageServer server = launcher.getRemoteProxy();
      InitializeParams introduction = new InitializeParams();
      introduction.setCapabilities(new ClientCapabilities());
      assertThat(server.initialize(introduction).get().getServerInfo().getName())
          .isEqualTo("Scurry");
      server.initialized(new InitializedParams());

      var documents = server.getTextDocumentService();
      String text = "class Door { locked = true }\nprint(Door().";
      documents.didOpen(
          new DidOpenTextDocumentParams(new TextDocumentItem(URI, "squirrel", 1, text)));
      assertThat(inbox.diagnostics.get().getDiagnostics().get(0).getCode().getLeft())
          .isEqualTo("syntax");
      var cursor = new CompletionParams(new TextDocumentIdentifier(URI), new Position(1, 13));
      assertThat(documents.completion(cursor).get().getRight().getItems())
          .extracting(CompletionItem::getLabel)
          .startsWith("locked");

      server.shutdown().get();
      server.exit();
      assertThat(process.waitFor()).isZero();
    } finally {
      process.destroyForcibly();
      threads.shutdownNow();
    }
  }

  @Test
  void writesOnlyProtocolAndEndsWithItsInput() throws Exception {
    Result result = PackagedJar.run(PackagedJar.command("lsp"), "Content-Length: 1\r\n\r\n{");
    assertThat(result.out()).matches("Content-Length: \\d+\r\n\r\n\\{.*-32700.*}");
    assertThat(result.err()).isEmpty();
    assertThat(result.status()).isEqualTo(ExitStatus.ERRORS);
  }
}
