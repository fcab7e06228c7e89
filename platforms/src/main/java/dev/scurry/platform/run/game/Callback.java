package dev.scurry.platform.run.game;

import dev.scurry.runtime.Null;
import dev.scurry.vm.Arguments;

/** A function that a platform's stand-ins may register, for the run to call. */
public final class Callback {
  /** Squirrel's null until there is one. */
  public Object function = Null.NULL;

  public boolean isSet() {
    return function != Null.NULL;
  }

  /** Returns the one before it, which the new one may want to call. */
  public Object replace(Arguments arguments) {
    Object before = function;
    function = arguments.get(1);
    return before;
  }
}
