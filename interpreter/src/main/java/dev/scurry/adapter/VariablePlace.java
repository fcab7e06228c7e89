package dev.scurry.adapter;

import dev.scurry.api.debug.Debugger;
import dev.scurry.api.debug.Variable;
import dev.scurry.bridge.Home;
import dev.scurry.runtime.HeapObject;
import dev.scurry.vm.debug.LocalSlot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A variable as it can be found again: at a later stop, or in another take of a recorded run. */
public final class VariablePlace {
  private final Keepsake owner;
  private final Keepsake key;
  private final boolean isLocal;

  private VariablePlace(Home home) {
    owner = new Keepsake(home.owner());
    key = new Keepsake(home.key());
    isLocal = home.key() instanceof LocalSlot;
  }

  /** Null for a variable that can't change. Only on the script's thread. */
  public static @Nullable VariablePlace of(Variable variable) {
    Home home = DebugBridge.home(variable);
    return home == null ? null : new VariablePlace(home);
  }

  /** Null while what holds it does not exist. Only on the script's thread. */
  public @Nullable Variable in(Debugger debugger) {
    Object foundKey = key.find();
    return owner.find() instanceof HeapObject found && foundKey != null
        ? DebugBridge.variableAt(debugger, new Home(found, foundKey))
        : null;
  }

  /** What a take needs in order to find it. */
  public List<Keepsake> parts() {
    return List.of(owner, key);
  }

  boolean isLocal() {
    return isLocal;
  }
}
