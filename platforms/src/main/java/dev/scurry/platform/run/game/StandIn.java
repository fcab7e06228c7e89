package dev.scurry.platform.run.game;

import dev.scurry.runtime.Instance;
import dev.scurry.runtime.SqClass;
import org.jspecify.annotations.Nullable;

/** Marks a class as one of the game's, so that its values are never passed off as real. */
public record StandIn(String className) {

  /** Such as {@code stand-in CBaseEntity}; null for a value that is no stand-in. */
  public static @Nullable String labelOf(Object value) {
    if (Anything.isOne(value)) {
      return "stand-in";
    }
    if (value instanceof SqClass type && type.typeTag instanceof StandIn mark) {
      return "stand-in class " + mark.className;
    }
    return value instanceof Instance instance && instance.owner.typeTag instanceof StandIn mark
        ? "stand-in " + mark.className
        : null;
  }
}
