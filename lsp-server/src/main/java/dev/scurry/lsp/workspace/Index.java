package dev.scurry.lsp.workspace;

import dev.scurry.lsp.workspace.concurrent.Cancellation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * A way to find documents by key, through {@link Project#find}. A project's saved files are
 * inverted once; its few open documents are asked each time, so an edit rebuilds nothing. Keep an
 * index in a constant.
 */
public final class Index {
  /** Documents by each identifier in them, and by each string that could be one. */
  public static final Index MENTIONS = new Index(Mentions::namesIn);

  /** Documents by their file name, without the extension and in lower case. */
  public static final Index STEMS =
      new Index(document -> Set.of(document.id().stem().toLowerCase(Locale.ROOT)));

  private final Derived<Document, Set<String>> keys;
  final Derived<SavedFiles, Map<String, List<Document>>> inverted;

  /** The keys of each document are computed once per version. */
  public Index(Function<Document, Set<String>> keysOf) {
    keys = new Derived<>(keysOf);
    inverted = new Derived<>(files -> invert(files.documents().values()));
  }

  public Set<String> keysOf(Document document) {
    return document.derived(keys);
  }

  private Map<String, List<Document>> invert(Collection<Document> documents) {
    Map<String, List<Document>> byKey = new HashMap<>();
    for (Document document : documents) {
      Cancellation.check();
      for (String key : keysOf(document)) {
        byKey.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(document);
      }
    }
    byKey.replaceAll((key, holders) -> List.copyOf(holders));
    return byKey;
  }
}
