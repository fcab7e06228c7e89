package dev.scurry.api;

import dev.scurry.bridge.Bridge;
import dev.scurry.runtime.ScriptError;
import dev.scurry.stdlib.Host;
import dev.scurry.vm.Vm;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** This package's end of the {@link Bridge}. */
final class ApiBridge extends Bridge {
  @Override
  public Squirrel open(SquirrelBuilder builder, Host host) {
    return builder.open(host);
  }

  @Override
  public SquirrelBuilder inDialect(SquirrelBuilder builder, dev.scurry.syntax.Dialect dialect) {
    return builder.inDialect(dialect);
  }

  @Override
  public Vm vm(Squirrel squirrel) {
    return squirrel.machine.vm;
  }

  @Override
  public Value wrap(Squirrel squirrel, Object raw) {
    return squirrel.machine.wrap(raw);
  }

  @Override
  public Object unwrap(Squirrel squirrel, @Nullable Object value) {
    return squirrel.machine.conversions.toSquirrel(value);
  }

  @Override
  public SquirrelException exception(Squirrel squirrel, ScriptError error) {
    return squirrel.machine.failures.toHost(error);
  }

  @Override
  public <T> T attempt(Squirrel squirrel, Supplier<T> operation) {
    return squirrel.machine.attempt(operation);
  }

  @Override
  public Value compileForEval(Squirrel squirrel, String source, String sourceName) {
    return wrap(squirrel, Compilation.ofExpressions(squirrel.machine, source, sourceName));
  }

  @Override
  public void report(Squirrel squirrel, SquirrelException exception) {
    squirrel.machine.report(exception);
  }
}
