package dev.scurry.lsp.workspace.library;

import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.DocumentId;
import dev.scurry.lsp.workspace.settings.Configuration;
import dev.scurry.platform.PlatformException;
import dev.scurry.platform.PlatformFile;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The declaration files of the platforms in the jar as documents, each parsed once. */
public final class PlatformApi {
  public static final String SCHEME = "scurry-platform:";

  private static final Map<PlatformFile, Document> DOCUMENTS = new ConcurrentHashMap<>();

  private PlatformApi() {}

  /** A file of a user's own platform is an ordinary file, which they can open and edit. */
  public static DocumentId idOf(PlatformFile file) {
    Path path = file.path();
    return path != null ? DocumentId.of(path) : DocumentId.parse(SCHEME + "/" + file.name());
  }

  public static Document bundled(PlatformFile file) {
    return DOCUMENTS.computeIfAbsent(file, PlatformApi::parse);
  }

  private static Document parse(PlatformFile file) {
    try {
      return Document.parse(idOf(file), file.read(), Configuration.DEFAULT);
    } catch (PlatformException damaged) {
      throw new IllegalStateException(damaged);
    }
  }
}
