package dev.scurry.runtime;

import org.jspecify.annotations.Nullable;

/** A thrown Squirrel value on its way to a {@code catch}. It records no Java stack. */
public class ScriptError extends RuntimeException {
  private final transient Object value;
  private transient @Nullable Trace trace;

  public ScriptError(String message) {
    this(SqString.of(message), null);
  }

  /** The cause is the Java exception behind the error, if there is one. */
  public ScriptError(Object value, @Nullable Throwable cause) {
    super(null, cause, false, false);
    this.value = value;
  }

  /** What a {@code catch} clause receives. */
  public final Object value() {
    return value;
  }

  /** The calls that the error has ended on its way to the host or to a native function. */
  public final Trace trace() {
    if (trace == null) {
      trace = new Trace();
    }
    return trace;
  }

  /** Whether it was thrown further in, and is now passing through a native function. */
  public final boolean hasEndedScriptCall() {
    return trace != null && trace.innermost().stream().anyMatch(entry -> entry.chunk() != null);
  }

  @Override
  public String getMessage() {
    return value instanceof HeapObject object ? object.type().toString() : value.toString();
  }
}
