package dev.scurry.lsp.protocol.requests;

import dev.scurry.lsp.features.CallableFunctions;
import dev.scurry.lsp.protocol.client.Settings;
import dev.scurry.lsp.protocol.rpc.Router;
import dev.scurry.lsp.workspace.Snapshot;
import dev.scurry.platform.Platforms;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.TextDocumentIdentifier;

/** What a client needs to run a script on its platform, and to let the user choose that. */
public final class PlatformRequests {
  /** The option by which a client says that it has {@link #DEBUG_COMMAND}. */
  public static final String LENS_OPTION = "debugCommand";

  private static final String DEBUG_COMMAND = "scurry.debugFunction";

  private final Settings settings;

  public PlatformRequests(Settings settings) {
    this.settings = settings;
  }

  public void register(Router router) {
    router.onRequest("textDocument/codeLens", CodeLensParams.class, this::lenses);
    router.onRequest("scurry/platforms", TextDocumentIdentifier.class, PlatformRequests::choices);
  }

  private List<CodeLens> lenses(Snapshot snapshot, CodeLensParams params) {
    if (!settings.showsDebugLenses()) {
      return List.of();
    }
    Subject source = Subject.of(snapshot, params.getTextDocument());
    String uri = params.getTextDocument().getUri();
    return CallableFunctions.in(source.document()).stream()
        .map(
            function ->
                new CodeLens(
                    source.range(function.nameSpan()),
                    new Command("Debug", DEBUG_COMMAND, List.of(uri, function.call())),
                    null))
        .toList();
  }

  /** The platforms to choose from, and the file in which a choice for this document belongs. */
  private static Map<String, Object> choices(Snapshot snapshot, TextDocumentIdentifier document) {
    Map<String, Object> choices = new HashMap<>();
    choices.put(
        "platforms",
        Platforms.shipped().stream()
            .map(each -> Map.of("name", each.name(), "title", each.title()))
            .toList());
    Path file = Subject.of(snapshot, document).project().configurationFile();
    if (file != null) {
      choices.put("settings", file.toUri().toString());
    }
    return choices;
  }
}
