package dev.scurry.lsp.workspace;

import dev.scurry.platform.PlatformException;
import dev.scurry.platform.PlatformFile;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The declaration files of the platforms in the jar as documents, each parsed once. */
final class PlatformApi {
  static final String SCHEME = "scurry-platform:";

  private static final Map<PlatformFile, Document> DOCUMENTS = new ConcurrentHashMap<>();

  private PlatformApi() {}

  /** A file of a user's own platform is an ordinary file, which they can open and edit. */
  static DocumentId idOf(PlatformFile file) {
    Path path = file.path();
    return path != null ? DocumentId.of(path) : DocumentId.parse(SCHEME + "/" + file.name());
  }

  static Document bundled(PlatformFile file) {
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
