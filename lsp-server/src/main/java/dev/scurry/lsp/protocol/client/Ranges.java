package dev.scurry.lsp.protocol.client;

import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.text.LineIndex;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Offsets as the protocol's positions, which count UTF-16 units just as Java does. */
public final class Ranges {
  private Ranges() {}

  public static Position position(LineIndex lines, int offset) {
    int line = lines.line(offset);
    return new Position(line, Math.min(offset, lines.lineEnd(line)) - lines.lineStart(line));
  }

  public static Range of(LineIndex lines, Span span) {
    return new Range(position(lines, span.start()), position(lines, span.end()));
  }
}
