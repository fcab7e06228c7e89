package dev.scurry.dap.value;

import dev.scurry.adapter.Texts;
import dev.scurry.api.Squirrel;
import dev.scurry.api.Value;
import dev.scurry.api.debug.DebugException;
import dev.scurry.api.debug.Debugger;
import dev.scurry.api.debug.Snippet;
import dev.scurry.api.debug.StackFrame;
import dev.scurry.api.debug.Variable;
import dev.scurry.platform.run.StandIns;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The means to look at the values of one VM, and to run code in it. */
public final class Probe {
  /** {@link Debugger#evaluate}, or something that also keeps a record. */
  public interface Engine {
    Value evaluate(
        Snippet snippet,
        @Nullable StackFrame frame,
        Map<String, Value> extras,
        BooleanSupplier givesUp)
        throws DebugException;
  }

  private static final Duration TO_STRING_LIMIT = Duration.ofMillis(250);

  public final Debugger debugger;
  final Engine engine;
  private final Squirrel vm;
  private final boolean usesToString;
  private final Snippet toString = Snippet.expression("\"\" + value");

  /**
   * The classes and delegates whose {@code _tostring} has timed out. It must not do so for each row
   * of a list.
   */
  private final Set<Value> slow = new HashSet<>();

  public Probe(Squirrel vm, Debugger debugger, Engine engine, boolean usesToString) {
    this.vm = vm;
    this.debugger = debugger;
    this.engine = engine;
    this.usesToString = usesToString;
  }

  /** The same, for where no script code may run. */
  public Probe passive() {
    return new Probe(vm, debugger, engine, false);
  }

  /** Such as {@code stand-in CBaseEntity}; null for a real value. */
  @Nullable String standInLabel(Value value) {
    return StandIns.labelOf(vm, value);
  }

  /** What a value's {@code _tostring} says; null if that is not wanted, or does not work. */
  @Nullable String ownText(Value value) {
    if (!usesToString || !Texts.describesItself(vm, value)) {
      return null;
    }
    Value kind =
        debugger.inspect(value).links().stream().findFirst().map(Variable::get).orElse(value);
    if (slow.contains(kind)) {
      return null;
    }
    try {
      return new TimedEvaluator(this, null, new HashMap<>(Map.of("value", value)), () -> false)
          .evaluate(toString, TO_STRING_LIMIT)
          .asString();
    } catch (TimedEvaluator.Failure failure) {
      if (failure.isTimeout) {
        slow.add(kind);
      }
      return null;
    }
  }
}
