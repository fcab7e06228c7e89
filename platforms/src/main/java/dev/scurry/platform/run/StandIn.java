package dev.scurry.platform.run;

import dev.scurry.api.Squirrel;
import dev.scurry.api.Value;
import dev.scurry.bridge.Bridge;
import dev.scurry.runtime.Instance;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.Table;
import org.jspecify.annotations.Nullable;

/** Marks a class as one of the game's, so that its values are never passed off as real. */
public record StandIn(String className) {
  /** Such as {@code stand-in CBaseEntity}; null for a value that is no stand-in. */
  public static @Nullable String labelOf(Squirrel squirrel, Value value) {
    return labelOf(Bridge.get().unwrap(squirrel, value));
  }

  /** The commands that drive the game from a prompt; null for a VM without stand-ins. */
  public static @Nullable Value console(Squirrel squirrel) {
    Table commands = Bridge.get().vm(squirrel).promptCommands;
    return commands == null ? null : Bridge.get().wrap(squirrel, commands);
  }

  static @Nullable String labelOf(Object value) {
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
