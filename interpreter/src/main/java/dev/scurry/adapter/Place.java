package dev.scurry.adapter;

import dev.scurry.api.debug.Debugger;
import dev.scurry.api.debug.Variable;
import dev.scurry.bridge.DebugBridge;
import dev.scurry.runtime.HeapObject;
import dev.scurry.runtime.Numbering;
import dev.scurry.vm.LocalSlot;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A variable as it can be found again: at a later stop, or in another take of a recorded run. */
public final class Place {
  private record Serial(int number) {}

  private final Object owner;
  private final Object key;

  private Place(Object owner, Object key) {
    this.owner = owner;
    this.key = key;
  }

  /** Null for a variable that can't change. Only on the script's thread. */
  public static @Nullable Place of(Variable variable) {
    DebugBridge.Home home = DebugBridge.get().home(variable);
    return home == null ? null : new Place(portable(home.owner()), portable(home.key()));
  }

  /** Null while what holds it does not exist. Only on the script's thread. */
  public @Nullable Variable in(Debugger debugger) {
    Object foundKey = find(key);
    return find(owner) instanceof HeapObject found && foundKey != null
        ? DebugBridge.get().variableAt(debugger, new DebugBridge.Home(found, foundKey))
        : null;
  }

  /** The numbers of the objects by which a take finds it. */
  public List<Integer> serials() {
    return Stream.of(owner, key)
        .filter(Serial.class::isInstance)
        .map(part -> ((Serial) part).number)
        .toList();
  }

  boolean isLocal() {
    return key instanceof LocalSlot;
  }

  private static Object portable(Object value) {
    Numbering numbering = Numbering.current();
    if (numbering != null
        && value instanceof HeapObject object
        && object.serial != Numbering.NONE) {
      numbering.remember(object);
      return new Serial(object.serial);
    }
    return value;
  }

  private static @Nullable Object find(Object part) {
    return part instanceof Serial serial
        ? Objects.requireNonNull(Numbering.current()).find(serial.number)
        : part;
  }
}
