package dev.scurry.cli.setup;

import dev.scurry.syntax.AutoDialect;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.ParseOptions;
import dev.scurry.text.SourceText;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The dialect that the other scripts of a folder point to. The editor asks them all; a script that
 * is about to run can only wait for a sample.
 */
final class Neighbours {
  private static final int MAX_ENTRIES = 500;
  private static final int MAX_FILES = 16;

  // The sample grows with the script, so that it stays a small share of the time that it takes.
  private static final int MIN_BYTES = 4 << 10;
  private static final int BYTES_PER_SCRIPT_BYTE = 4;
  private static final int MAX_BYTES = 128 << 10;

  private Neighbours() {}

  /** The newest of the dialects that fit the most of them; null if that tells nothing. */
  static dev.scurry.api.@Nullable Dialect dialectOf(Path script) {
    int[] fitting = new int[Dialect.PRESETS.size()];
    int voters = 0;
    for (Path neighbour : sample(script.toAbsolutePath())) {
      AutoDialect.Evidence evidence = evidence(neighbour);
      if (evidence != null) {
        voters++;
        for (Dialect dialect : Dialect.PRESETS) {
          fitting[dialect.version().ordinal()] += evidence.allows(dialect) ? 1 : 0;
        }
      }
    }
    Dialect best = Dialect.V2_2;
    boolean tellsApart = false;
    for (Dialect dialect : Dialect.PRESETS) {
      tellsApart |= fitting[dialect.version().ordinal()] < voters;
      best =
          fitting[dialect.version().ordinal()] >= fitting[best.version().ordinal()]
              ? dialect
              : best;
    }
    return tellsApart ? dev.scurry.api.Dialect.named(best.label()).orElseThrow() : null;
  }

  private static List<Path> sample(Path script) {
    List<Path> sample = new ArrayList<>();
    long room = Math.min(MIN_BYTES + BYTES_PER_SCRIPT_BYTE * script.toFile().length(), MAX_BYTES);
    for (Path candidate : scriptsBeside(script)) {
      File file = candidate.toFile();
      if (sample.size() < MAX_FILES && file.isFile() && file.length() <= room) {
        sample.add(candidate);
        room -= file.length();
      }
    }
    return sample;
  }

  private static List<Path> scriptsBeside(Path script) {
    List<Path> scripts = new ArrayList<>();
    try (DirectoryStream<Path> folder = Files.newDirectoryStream(script.resolveSibling(""))) {
      Iterator<Path> entries = folder.iterator();
      for (int i = 0; i < MAX_ENTRIES && entries.hasNext(); i++) {
        Path entry = entries.next();
        String name = entry.toString();
        if (name.endsWith(".nut") && !name.endsWith(".d.nut") && !entry.equals(script)) {
          scripts.add(entry);
        }
      }
    } catch (IOException | DirectoryIteratorException unlistable) {
      return List.of();
    }
    Collections.sort(scripts);
    return scripts;
  }

  private static AutoDialect.@Nullable Evidence evidence(Path file) {
    try {
      SourceText source = SourceText.decode(Files.readAllBytes(file));
      ParseOptions options = ParseOptions.of(Dialect.NEWEST).with(source.encoding());
      return AutoDialect.evidence(AutoDialect.parse(source.text(), options));
    } catch (IOException unreadable) {
      return null;
    }
  }
}
