package dev.scurry.api;

import org.jspecify.annotations.Nullable;

/**
 * What a {@linkplain DebugOps#setHook(java.util.function.Consumer) debug hook} hears of.
 *
 * @param kind what is happening
 * @param sourceName the name under which the running function was compiled
 * @param line the line, counted from 1
 * @param function the running function's declared name, or null if it has none
 */
public record DebugEvent(Kind kind, String sourceName, int line, @Nullable String function) {
  /** The kinds of event, which a hook written in Squirrel gets as 'l', 'c' and 'r'. */
  public enum Kind {
    /** A line is about to run. */
    LINE,
    /** A function was called. */
    CALL,
    /** A function is about to return. */
    RETURN
  }
}
