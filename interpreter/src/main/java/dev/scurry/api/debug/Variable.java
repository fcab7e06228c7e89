package dev.scurry.api.debug;

import dev.scurry.api.Value;
import dev.scurry.bridge.Home;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A place that holds a value. It is read and written directly: no metamethod runs. */
public final class Variable {
  /** What kind of place it is. */
  public enum Kind {
    /** A parameter, a local or a free variable. */
    LOCAL,
    /** A slot of a table, or a field of an instance or a class. */
    SLOT,
    /** A method or a static, which a class shares with its instances. */
    SHARED,
    /** An element of an array, or a byte of a blob. */
    ELEMENT,
    /**
     * Another object that this one is tied to, such as its {@code delegate} or its {@code class}.
     */
    LINK
  }

  final Supplier<@Nullable Object> reader;
  final Supplier<@Nullable Home> home;
  private final Debugger debugger;
  private final Kind kind;
  private final Object key;

  private final @Nullable Consumer<Object> writer;

  /** One that can't be changed. */
  Variable(Debugger debugger, Kind kind, Object key, Supplier<@Nullable Object> reader) {
    this(debugger, kind, key, reader, null, () -> null);
  }

  Variable(
      Debugger debugger,
      Kind kind,
      Object key,
      Supplier<@Nullable Object> reader,
      @Nullable Consumer<Object> writer,
      Supplier<@Nullable Home> home) {
    this.home = home;
    this.debugger = debugger;
    this.kind = kind;
    this.key = key;
    this.reader = reader;
    this.writer = writer;
  }

  public Kind kind() {
    return kind;
  }

  /** Its name as a string, or its key or index. */
  public Value key() {
    return debugger.wrap(key);
  }

  /** What it holds now; null if the slot or the element has been removed. */
  public @Nullable Value get() {
    Object value = reader.get();
    return value == null ? null : debugger.wrap(value);
  }

  public boolean isWritable() {
    return writer != null;
  }

  /**
   * Changes what it holds.
   *
   * @throws DebugException if it is not writable, has been removed, or can't hold that value
   */
  public void set(Value value) throws DebugException {
    if (writer == null) {
      throw new DebugException("'" + key + "' can't be changed");
    }
    if (reader.get() == null) {
      throw new DebugException("'" + key + "' has been removed");
    }
    try {
      writer.accept(debugger.unwrap(value));
    } catch (IllegalArgumentException unfit) {
      throw new DebugException(String.valueOf(unfit.getMessage()));
    }
  }
}
