package dev.scurry.bridge;

import dev.scurry.api.Squirrel;
import dev.scurry.api.SquirrelBuilder;
import dev.scurry.api.SquirrelException;
import dev.scurry.api.Value;
import dev.scurry.stdlib.Host;
import dev.scurry.syntax.Dialect;
import dev.scurry.vm.Vm;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reaches into the API's objects, which can have no public accessor for what they wrap. */
public final class Bridge {
  private static final Hidden<Squirrel> OPEN =
      Hidden.method(SquirrelBuilder.class, "open", Host.class);
  private static final Hidden<SquirrelBuilder> IN_DIALECT =
      Hidden.method(SquirrelBuilder.class, "inDialect", Dialect.class);
  private static final Hidden<Vm> VM = Hidden.method(Squirrel.class, "vm");
  private static final Hidden<Value> WRAP = Hidden.method(Squirrel.class, "wrap", Object.class);
  private static final Hidden<Object> UNWRAP =
      Hidden.method(Squirrel.class, "unwrap", Object.class);
  private static final Hidden<Object> ATTEMPT =
      Hidden.method(Squirrel.class, "attempt", Supplier.class);
  private static final Hidden<Value> COMPILE_FOR_EVAL =
      Hidden.method(Squirrel.class, "compileForEval", String.class, String.class);
  private static final Hidden<Void> REPORT =
      Hidden.method(Squirrel.class, "report", SquirrelException.class);

  private Bridge() {}

  /** Opens a VM on this host, in place of the builder's streams, folder and environment. */
  public static Squirrel open(SquirrelBuilder builder, Host host) {
    return OPEN.get(builder, host);
  }

  /** Gives a builder a dialect that its own method can't name, as it need not be a preset. */
  public static SquirrelBuilder inDialect(SquirrelBuilder builder, Dialect dialect) {
    return IN_DIALECT.get(builder, dialect);
  }

  public static Vm vm(Squirrel squirrel) {
    return VM.get(squirrel);
  }

  public static Value wrap(Squirrel squirrel, Object raw) {
    return WRAP.get(squirrel, raw);
  }

  /** The VM's form of a {@link Value}, or of any Java object. */
  public static Object unwrap(Squirrel squirrel, @Nullable Object value) {
    return UNWRAP.get(squirrel, value);
  }

  /**
   * Runs an operation on the VM as the API's own are run, which fails with the API's exceptions.
   */
  @SuppressWarnings("unchecked")
  public static <T> T attempt(Squirrel squirrel, Supplier<T> operation) {
    return (T) ATTEMPT.get(squirrel, operation);
  }

  /** Compiles a text into the function that {@link Squirrel#eval} would call. */
  public static Value compileForEval(Squirrel squirrel, String source, String sourceName) {
    return COMPILE_FOR_EVAL.get(squirrel, source, sourceName);
  }

  /** Prints an uncaught error to the VM's error output, as {@code scurry run} does. */
  public static void report(Squirrel squirrel, SquirrelException exception) {
    REPORT.find(squirrel, exception);
  }
}
