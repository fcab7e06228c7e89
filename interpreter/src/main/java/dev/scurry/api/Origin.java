package dev.scurry.api;

import dev.scurry.runtime.SqString;
import org.jspecify.annotations.Nullable;

/**
 * Which argument of a host's function a value was. It ends a message, so that the script's author
 * learns what to mend.
 *
 * @param position counted from 1; 0 is {@code this}
 */
record Origin(@Nullable SqString function, int position) {
  /** The position of what is assigned to a property. */
  static final int ASSIGNED = -1;

  static String in(@Nullable SqString function) {
    return function == null ? "" : " (in '" + function + "')";
  }

  static String of(@Nullable Origin origin) {
    if (origin == null) {
      return "";
    }
    String argument =
        switch (origin.position) {
          case ASSIGNED -> "the new value";
          case 0 -> "'this'";
          default -> "argument " + origin.position;
        };
    return " (" + argument + (origin.function == null ? "" : " of '" + origin.function + "'") + ")";
  }
}
