package dev.scurry.adapter;

import dev.scurry.api.Squirrel;
import dev.scurry.bridge.Bridge;
import dev.scurry.stdlib.StandardLibrary;
import java.io.OutputStream;

/** What a run on stand-ins says of itself, which an editor must not show as errors. */
public final class Notes {
  private Notes() {}

  public static Squirrel sentTo(OutputStream stream, Squirrel squirrel) {
    StandardLibrary.of(Bridge.vm(squirrel)).notes = stream;
    return squirrel;
  }
}
