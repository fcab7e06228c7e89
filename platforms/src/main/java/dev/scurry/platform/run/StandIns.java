package dev.scurry.platform.run;

import dev.scurry.api.Squirrel;
import dev.scurry.api.Value;
import dev.scurry.bridge.Bridge;
import dev.scurry.platform.run.game.StandIn;
import dev.scurry.runtime.Table;
import org.jspecify.annotations.Nullable;

/** What a debugger can see of the stand-ins in a VM. */
public final class StandIns {
  private StandIns() {}

  /** Such as {@code stand-in CBaseEntity}; null for a value that is no stand-in. */
  public static @Nullable String labelOf(Squirrel squirrel, Value value) {
    return StandIn.labelOf(Bridge.unwrap(squirrel, value));
  }

  /** The commands that drive the game from a prompt; null for a VM without stand-ins. */
  public static @Nullable Value console(Squirrel squirrel) {
    Table commands = Bridge.vm(squirrel).promptCommands;
    return commands == null ? null : Bridge.wrap(squirrel, commands);
  }
}
