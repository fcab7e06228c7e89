package dev.scurry.syntax.include;

import dev.scurry.text.SourceText;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A text with its directives replaced, and the way back from each offset to the file it is from.
 */
public final class Expansion {
  /** One inclusion of a file. */
  public record Part(@Nullable Path path, SourceText source) {}

  /** An offset in one of the {@link #parts}. */
  public record Place(int part, int offset) {}

  /** From {@code start} on, the text is that from a place on; or, if not copied, stands for it. */
  record Stretch(int start, Place from, boolean isCopied) {}

  private final SourceText source;
  private final List<Part> parts;
  private final List<Stretch> stretches;

  Expansion(SourceText source, List<Part> parts, List<Stretch> stretches) {
    this.source = source;
    this.parts = List.copyOf(parts);
    this.stretches = List.copyOf(stretches);
  }

  public SourceText source() {
    return source;
  }

  /** The text that was expanded, then the files as they were included, some maybe twice. */
  public List<Part> parts() {
    return parts;
  }

  public Place placeOf(int offset) {
    int low = 0;
    int high = stretches.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (stretches.get(middle).start <= offset) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    Stretch stretch = stretches.get(low);
    return stretch.isCopied
        ? new Place(stretch.from.part, stretch.from.offset + offset - stretch.start)
        : stretch.from;
  }
}
