package dev.scurry.lsp.workspace;

import dev.scurry.syntax.AutoDialect.Evidence;
import dev.scurry.syntax.Dialect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The dialect that a project's files point to. One repository may hold scripts for several games,
 * so a file's own folder votes first, and each folder above it only breaks the tie that is left.
 */
final class DialectVote {
  static final DialectVote NONE = new DialectVote(null, Map.of());

  private static final int DIALECTS = Dialect.PRESETS.size();

  private final @Nullable Path root;
  private final Map<DocumentId, Evidence> ballots;

  /** For each folder and each dialect, how many files below that folder fit it. */
  private final Map<Path, int[]> fitting = new HashMap<>();

  DialectVote(@Nullable Path root, Map<DocumentId, Evidence> ballots) {
    this.root = root;
    this.ballots = ballots;
    ballots.forEach(
        (id, evidence) -> {
          for (Path folder : electorates(id)) {
            int[] counts = fitting.computeIfAbsent(folder, unused -> new int[DIALECTS]);
            for (Dialect dialect : Dialect.PRESETS) {
              counts[dialect.version().ordinal()] += evidence.allows(dialect) ? 1 : 0;
            }
          }
        });
  }

  /** The newest dialect that the other files favour; null if they favour none. */
  @Nullable Dialect hintFor(DocumentId id) {
    List<Dialect> leading = Dialect.PRESETS;
    for (Path folder : electorates(id)) {
      int[] counts = fitting.get(folder);
      if (counts != null) {
        leading = mostFitting(leading, counts, ballots.get(id));
      }
    }
    return leading.size() == DIALECTS ? null : leading.get(leading.size() - 1);
  }

  private static List<Dialect> mostFitting(
      List<Dialect> tied, int[] counts, @Nullable Evidence own) {
    List<Dialect> best = new ArrayList<>();
    int most = 0;
    for (Dialect dialect : tied) {
      int others =
          counts[dialect.version().ordinal()] - (own != null && own.allows(dialect) ? 1 : 0);
      if (others > most) {
        best.clear();
        most = others;
      }
      if (others == most) {
        best.add(dialect);
      }
    }
    return best;
  }

  /** The folders from a file's own up to the root. A file from elsewhere has just the root. */
  private List<Path> electorates(DocumentId id) {
    List<Path> folders = new ArrayList<>();
    if (root != null) {
      Path file = id.path();
      Path folder = file == null ? null : file.getParent();
      while (folder != null && folder.startsWith(root) && !folder.equals(root)) {
        folders.add(folder);
        folder = folder.getParent();
      }
      folders.add(root);
    }
    return folders;
  }
}
