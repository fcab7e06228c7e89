package dev.scurry.adapter;

import dev.scurry.api.Squirrel;
import dev.scurry.api.Value;
import dev.scurry.api.debug.Point;
import dev.scurry.api.debug.Source;
import dev.scurry.api.debug.StackFrame;
import dev.scurry.bridge.Bridge;
import dev.scurry.runtime.HeapObject;
import dev.scurry.runtime.Metamethod;
import dev.scurry.stdlib.Loader;
import dev.scurry.text.Encoding;
import dev.scurry.text.NotSourceException;
import dev.scurry.text.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Texts as an editor shows them. */
public final class Texts {
  private Texts() {}

  /** Null if the file can't be read, or is no text. */
  public static @Nullable String of(Path file) {
    try {
      return Files.isRegularFile(file) && Files.size(file) <= Loader.MAX_FILE_BYTES
          ? SourceText.decode(Files.readAllBytes(file)).text()
          : null;
    } catch (IOException unreadable) {
      return null;
    }
  }

  /** What {@code compilestring} got is bytes, which are decoded here as a file's would be. */
  public static String of(Source source) {
    return decoded(DebugBridge.chunk(source).source.withText(source.text()));
  }

  /** The text that a point is in: its function's, or a file that is included there. */
  public static Source sourceOf(Point point) {
    return DebugBridge.source(point);
  }

  /** The text that a frame's position is in; null for a native function. */
  public static @Nullable Source sourceOf(StackFrame frame) {
    return DebugBridge.source(frame);
  }

  /** Whether it plays the part of a game, and so is not the user's. */
  public static boolean isStandIn(Source source) {
    return DebugBridge.chunk(source).isStandIn;
  }

  /** Whether turning the value into a string runs a {@code _tostring}. */
  public static boolean describesItself(Squirrel squirrel, Value value) {
    return Bridge.unwrap(squirrel, value) instanceof HeapObject object
        && object.metamethod(Metamethod.TO_STRING) != null;
  }

  static String decoded(SourceText source) {
    try {
      return source.encoding() == Encoding.BYTES
          ? SourceText.decode(source.encode()).text()
          : source.text();
    } catch (NotSourceException binary) {
      return source.text();
    }
  }
}
