package dev.scurry.report;

import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.runtime.Trace;
import java.util.List;

/** Explains a missing index that is in fact a constant, declared after its use was compiled. */
public final class LateConstant {
  private static final String BEFORE = "the index '";
  private static final String AFTER = "' does not exist";

  private LateConstant() {}

  /** A line for the end of an {@link ErrorReport}; empty for any other error. */
  public static String note(ScriptError error, Table constants) {
    String message = String.valueOf(error.getMessage());
    List<Trace.Entry> calls = error.trace().innermost();
    Chunk chunk = calls.isEmpty() ? null : calls.get(0).chunk();
    if (chunk == null
        || !message.startsWith(BEFORE)
        || !message.startsWith(
            AFTER, Math.max(BEFORE.length(), message.length() - AFTER.length()))) {
      return "";
    }
    String name = message.substring(BEFORE.length(), message.length() - AFTER.length());
    Object constant = constants.get(SqString.of(name));
    if (constant == null || !chunk.source.text().startsWith(name, calls.get(0).offset())) {
      return "";
    }
    return "note: '"
        + name
        + "' is "
        + (constant instanceof Table ? "an enum" : "a constant")
        + " that was declared after this code was compiled, which is when constants are bound;"
        + " declare it above, or load its file before this one\n";
  }
}
