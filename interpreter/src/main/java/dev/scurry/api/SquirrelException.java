package dev.scurry.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scurry.report.ErrorReport;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Squirrel error: one that a script raised and did not catch, or one that a host's function
 * throws for the script to catch. If a Java exception led to it, that is its {@linkplain #getCause
 * cause}.
 *
 * <p>When it is printed, the script's file and line come before the message, and the script's calls
 * lead its stack trace. Serializing it keeps only those and the cause.
 */
public sealed class SquirrelException extends RuntimeException permits CompileException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Value value;

  /** The error as the VM raised it; null if the host made this exception. */
  final transient @Nullable ScriptError origin;

  String place = "";

  /** An error whose value is a string, as {@code sq_throwerror} raises it. */
  public SquirrelException(String message) {
    this(message, null);
  }

  /** An error whose value is a string, with the exception that led to it. */
  public SquirrelException(String message, @Nullable Throwable cause) {
    super(message, cause);
    value = null;
    origin = null;
  }

  /** An error with any value, as {@code sq_throwobject} raises it. */
  public SquirrelException(Value value) {
    super(value.toString());
    this.value = value;
    origin = null;
  }

  SquirrelException(String message, Value value, ScriptError origin, @Nullable Throwable cause) {
    super(message, cause);
    this.value = value;
    this.origin = origin;
    place = JavaTraces.addTo(this, scriptStack());
  }

  /** The value that was thrown, which is what a {@code catch} clause receives. */
  public final Value value() {
    return value != null ? value : new Value(null, SqString.of(String.valueOf(getMessage())));
  }

  /**
   * The calls that the error ended, from the innermost out. Of a very deep stack, such as that of
   * an endless recursion, only the two ends are kept.
   */
  public final List<ScriptFrame> scriptStack() {
    List<ScriptFrame> frames = new ArrayList<>();
    if (origin != null) {
      frames.addAll(ScriptFrame.of(origin.trace().innermost()));
      frames.addAll(ScriptFrame.of(origin.trace().outermost()));
    }
    return List.copyOf(frames);
  }

  /**
   * The error as {@code scurry run} prints it: the position and the message, the source line with a
   * caret, and the stack. Each line ends with a line feed.
   */
  public final String report() {
    ScriptError error = origin != null ? origin : new ScriptError(value().raw, null);
    return new String(ErrorReport.of(error), UTF_8);
  }

  /** As for any exception, with the script's file and line before the message. */
  @Override
  @SuppressWarnings("OverrideThrowableToString") // Hosts rely on the message as it is.
  public final String toString() {
    return JavaTraces.heading(this, place);
  }
}
