package dev.scurry.lsp.workspace.library;

import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.DocumentId;
import dev.scurry.lsp.workspace.settings.Configuration;
import dev.scurry.syntax.Dialect;
import dev.scurry.text.SourceText;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The standard library's declaration files as documents, parsed once for each dialect in use. */
public final class BuiltIns {
  public static final String SCHEME = "scurry-stdlib:";

  private static final Map<Dialect, List<Document>> DOCUMENTS = new ConcurrentHashMap<>();

  private BuiltIns() {}

  public static List<Document> of(Dialect dialect) {
    return DOCUMENTS.computeIfAbsent(dialect.preset().with(dialect.builtIns()), BuiltIns::parse);
  }

  private static List<Document> parse(Dialect dialect) {
    return LibraryDeclarations.sources(dialect).entrySet().stream()
        .map(
            file ->
                Document.parse(
                    DocumentId.parse(SCHEME + "/" + folderOf(dialect) + "/" + file.getKey()),
                    SourceText.of(file.getValue()),
                    Configuration.DEFAULT))
        .toList();
  }

  /** Documents with different texts need different addresses. */
  private static String folderOf(Dialect dialect) {
    return dialect.builtIns().isStandard()
        ? dialect.label()
        : dialect.label() + "-" + Integer.toHexString(dialect.builtIns().hashCode());
  }
}
