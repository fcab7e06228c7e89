package dev.scurry.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a script's position where Java's tools show it. The message is left as hosts know it. */
final class JavaTraces {
  /** How {@link StackTraceElement} marks a native method. */
  private static final int NATIVE = -2;

  private JavaTraces() {}

  /**
   * Puts the script's calls on top of an exception's stack trace, which is all that some loggers
   * print of a place.
   *
   * @return the place of the innermost call that has one, as {@link #heading} takes it
   */
  static String addTo(Throwable exception, List<ScriptFrame> frames) {
    String place = "";
    List<StackTraceElement> trace = new ArrayList<>();
    for (ScriptFrame frame : frames) {
      String source = frame.sourceName();
      trace.add(
          new StackTraceElement(
              "<squirrel>", frame.function(), source, source == null ? NATIVE : frame.line()));
      if (place.isEmpty() && source != null) {
        place = place(source, frame.line());
      }
    }
    if (!trace.isEmpty()) {
      Collections.addAll(trace, exception.getStackTrace());
      exception.setStackTrace(trace.toArray(new StackTraceElement[0]));
    }
    return place;
  }

  static String place(String sourceName, int line) {
    return sourceName + ":" + line + ": ";
  }

  /** The place is null in an exception that an earlier release serialized. */
  static String heading(Throwable exception, @Nullable String place) {
    String name = exception.getClass().getName();
    String message = exception.getMessage();
    return message == null ? name : name + ": " + (place == null ? "" : place) + message;
  }
}
