package dev.scurry.vm;

import dev.scurry.runtime.ScriptError;

/** The stack or the memory ran out. Scripts can catch it, but no fallback hides it. */
public final class Exhaustion extends ScriptError {
  Exhaustion(String message) {
    super(message);
  }
}
