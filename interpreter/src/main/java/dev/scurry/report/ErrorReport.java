package dev.scurry.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scurry.compiler.CompileError;
import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.ScriptText;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Trace;
import dev.scurry.text.LineIndex;
import dev.scurry.text.SourceText;
import java.io.ByteArrayOutputStream;
import java.util.List;

/**
 * The text that tells of an uncaught error. It is made of bytes, so that a script's message and its
 * source line come out in the script's own encoding.
 *
 * <pre>
 * main.nut:2:14: error: the index 'hp' does not exist
 *  2 |   return unit.hp
 *    |              ^
 *   at health (main.nut:2)
 *   at main (main.nut:4)
 * </pre>
 */
public final class ErrorReport {
  private final ByteArrayOutputStream text = new ByteArrayOutputStream();
  private boolean hasShownUsersCode;

  private ErrorReport() {}

  public static byte[] of(ScriptError error) {
    return of(error, error.value());
  }

  /** As {@link #of(ScriptError)}, showing another value in place of the one thrown. */
  public static byte[] of(ScriptError error, Object shown) {
    ErrorReport report = new ErrorReport();
    Trace trace = error.trace();
    if (error instanceof CompileError failed) {
      // The message may quote the source.
      SqString message =
          SqString.wrap(failed.source.encoding().literalBytes(failed.error.message()));
      report.heading(failed.chunkName, failed.source, failed.error.start(), message);
    } else {
      SqString message =
          shown instanceof SqString string ? string : SqString.of(ValueText.oneLine(shown));
      report.heading(trace.innermost(), message);
    }
    report.frames(trace.innermost());
    if (trace.omitted() > 0) {
      report.write("  ... " + trace.omitted() + " more\n");
    }
    report.frames(trace.outermost());
    return report.text.toByteArray();
  }

  /** Points at the innermost call that has a source of the user's. */
  private void heading(List<Trace.Entry> calls, SqString message) {
    for (Trace.Entry call : calls) {
      Chunk chunk = call.chunk();
      if (chunk != null && !chunk.isStandIn) {
        ScriptText.Location at = chunk.locate(call.offset());
        heading(at.text().name, at.text().source, at.offset(), message);
        return;
      }
    }
    message(message);
  }

  private void heading(SqString name, SourceText source, int offset, SqString message) {
    LineIndex lines = LineIndex.of(source.text());
    int line = lines.line(offset);
    int column = lines.column(offset);
    text.writeBytes(name.bytes());
    write(":" + (line + 1) + ":" + (column + 1) + ": ");
    message(message);
    text.writeBytes(Excerpt.of(line + 1, lines.lineText(line), column, source.encoding()));
  }

  private void message(SqString message) {
    write("error: ");
    text.writeBytes(message.bytes());
    if (message.length() == 0 || message.byteAt(message.length() - 1) != '\n') {
      write("\n");
    }
  }

  private void frames(List<Trace.Entry> calls) {
    for (int i = 0; i < calls.size(); i++) {
      Trace.Entry call = calls.get(i);
      Chunk chunk = call.chunk();
      // A native function belongs to its caller.
      Chunk owner = chunk == null && i + 1 < calls.size() ? calls.get(i + 1).chunk() : chunk;
      boolean isStandIn = owner != null && owner.isStandIn;
      // How a stand-in came to call the user's code is the game's own affair.
      if (isStandIn && hasShownUsersCode) {
        continue;
      }
      hasShownUsersCode |= chunk != null && !isStandIn;
      write("  at " + call.function() + " (");
      if (chunk == null) {
        write("native)\n");
      } else {
        ScriptText.Location at = chunk.locate(call.offset());
        text.writeBytes(at.text().name.bytes());
        write(":" + at.line() + ")\n");
      }
    }
  }

  private void write(String part) {
    text.writeBytes(part.getBytes(UTF_8));
  }
}
