package dev.scurry.adapter;

import dev.scurry.api.Squirrel;
import dev.scurry.api.Value;
import dev.scurry.bridge.Bridge;
import dev.scurry.runtime.HeapObject;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.Numbering;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A value as another take of a recorded run can find it. Only on the script's thread. */
public final class Keepsake {
  private record Serial(int number) {}

  private final Object kept;

  Keepsake(Object raw) {
    Numbering numbering = Numbering.current();
    if (numbering != null && raw instanceof HeapObject object && object.serial != Numbering.NONE) {
      numbering.remember(object);
      kept = new Serial(object.serial);
    } else {
      kept = raw;
    }
  }

  public static Keepsake of(Squirrel squirrel, Value value) {
    return new Keepsake(Bridge.unwrap(squirrel, value));
  }

  /** Squirrel's null if it does not exist. */
  public Value in(Squirrel squirrel) {
    return Bridge.wrap(squirrel, Objects.requireNonNullElse(find(), Null.NULL));
  }

  /** The number of its object, for which a take has to look out from its start. */
  public OptionalInt serial() {
    return kept instanceof Serial serial ? OptionalInt.of(serial.number) : OptionalInt.empty();
  }

  @Nullable Object find() {
    return kept instanceof Serial serial
        ? Objects.requireNonNull(Numbering.current()).find(serial.number)
        : kept;
  }
}
