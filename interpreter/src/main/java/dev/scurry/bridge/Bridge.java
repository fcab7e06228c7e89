package dev.scurry.bridge;

import dev.scurry.api.Squirrel;
import dev.scurry.api.SquirrelBuilder;
import dev.scurry.api.SquirrelException;
import dev.scurry.api.Value;
import dev.scurry.runtime.ScriptError;
import dev.scurry.stdlib.Host;
import dev.scurry.syntax.Dialect;
import dev.scurry.vm.Vm;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reaches into the API's objects, which can have no public accessor for what they wrap. The API
 * installs its implementation before the first {@link SquirrelBuilder} exists.
 */
public abstract class Bridge {
  private static volatile @Nullable Bridge installed;

  public static Bridge get() {
    return Objects.requireNonNull(installed, "no VM was opened yet");
  }

  public static void install(Bridge bridge) {
    installed = bridge;
  }

  /** Opens a VM on this host, in place of the builder's streams, folder and environment. */
  public abstract Squirrel open(SquirrelBuilder builder, Host host);

  /** Gives a builder a dialect that its own method can't name, as it need not be a preset. */
  public abstract SquirrelBuilder inDialect(SquirrelBuilder builder, Dialect dialect);

  public abstract Vm vm(Squirrel squirrel);

  public abstract Value wrap(Squirrel squirrel, Object raw);

  /** The VM's form of a {@link Value}, or of any Java object. */
  public abstract Object unwrap(Squirrel squirrel, @Nullable Object value);

  public abstract SquirrelException exception(Squirrel squirrel, ScriptError error);

  /**
   * Runs an operation on the VM as the API's own are run, which fails with the API's exceptions.
   */
  public abstract <T> T attempt(Squirrel squirrel, Supplier<T> operation);

  /** Compiles a text into the function that {@link Squirrel#eval} would call. */
  public abstract Value compileForEval(Squirrel squirrel, String source, String sourceName);

  /** Prints an uncaught error to the VM's error output, as {@code scurry run} does. */
  public abstract void report(Squirrel squirrel, SquirrelException exception);
}
