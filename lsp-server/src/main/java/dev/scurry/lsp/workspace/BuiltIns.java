package dev.scurry.lsp.workspace;

import dev.scurry.syntax.Dialect;
import dev.scurry.text.SourceText;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The standard library's declaration files as documents, parsed once for each dialect in use. */
final class BuiltIns {
  static final String SCHEME = "scurry-stdlib:";

  private static final Map<Dialect, List<Document>> DOCUMENTS = new ConcurrentHashMap<>();

  private BuiltIns() {}

  static List<Document> of(Dialect dialect) {
    return DOCUMENTS.computeIfAbsent(dialect.preset().with(dialect.builtIns()), BuiltIns::parse);
  }

  private static List<Document> parse(Dialect dialect) {
    return StandardLibrary.sources(dialect).entrySet().stream()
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
