package dev.scurry.lsp.protocol.requests;

import dev.scurry.lsp.protocol.client.Ranges;
import dev.scurry.lsp.protocol.rpc.Faults;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.text.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/**
 * Places that an editor can open. No editor can look inside our jar, so a file of the standard
 * library is copied to a temporary folder when a location first points into it.
 */
public final class Locations {
  private final Map<Document, String> copies = new HashMap<>();

  public Location of(Document document, Span span) {
    return new Location(uri(document), Ranges.of(document.lines(), span));
  }

  String uri(Document document) {
    return document.isBundled() ? copyOf(document) : document.id().uri();
  }

  private synchronized String copyOf(Document builtIn) {
    return copies.computeIfAbsent(builtIn, Locations::copy);
  }

  private static String copy(Document builtIn) {
    try {
      Path folder = Files.createTempDirectory("scurry-stdlib-");
      folder.toFile().deleteOnExit();
      Path file = Files.writeString(folder.resolve(builtIn.id().name()), builtIn.text());
      file.toFile().deleteOnExit();
      return file.toUri().toString();
    } catch (IOException fault) {
      throw Faults.of(
          ResponseErrorCode.RequestFailed,
          "Cannot copy the standard library to the temporary folder: " + fault.getMessage());
    }
  }
}
