package dev.scurry.dap.past;

import dev.scurry.api.Squirrel;
import dev.scurry.api.Value;
import dev.scurry.api.debug.DebugListener;
import dev.scurry.api.debug.Debugger;
import dev.scurry.api.debug.Source;
import dev.scurry.dap.trap.Arming;
import dev.scurry.dap.trap.Context;
import dev.scurry.dap.trap.Traps;
import dev.scurry.dap.value.Probe;
import dev.scurry.platform.run.StandIns;
import dev.scurry.replay.Take;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One VM under the debugger. A program has several in turn if the user steps back. */
public final class DebuggedRun {
  public final Context context;
  public final Squirrel vm;
  public final Debugger debugger;
  public final Arming arming = new Arming();
  public final Probe probe;
  public final Traps traps;

  /** The locals that were declared in the console. */
  public final Map<String, Value> consoleVariables = new HashMap<>();

  /** Null if the run is not recorded. */
  public final @Nullable Replay replay;

  private volatile boolean isAbandoned;

  /** A run that is not recorded. The listener may be called before this returns. */
  public DebuggedRun(Context context, Squirrel vm, DebugListener listener) {
    this(context, vm, listener, run -> null);
  }

  public DebuggedRun(Context context, RunHistory history, Take take, DebugListener listener) {
    this(context, take.squirrel, listener, run -> new Replay(take, history, run));
  }

  @SuppressWarnings(
      "NullAway") // A replay asks for nothing but the debugger and the arming at first.
  private DebuggedRun(
      Context context,
      Squirrel vm,
      DebugListener listener,
      Function<DebuggedRun, @Nullable Replay> replayOf) {
    this.context = context;
    this.vm = vm;
    debugger = Debugger.attach(vm, listener);
    replay = replayOf.apply(this);
    probe =
        new Probe(
            vm,
            debugger,
            replay == null ? debugger::evaluate : replay.evaluations,
            context.usesToString());
    traps = new Traps(context, probe, arming, this::isAbandoned);
  }

  /** Prepares a source that the VM has just loaded for stepping back. */
  public void follow(Source source) {
    if (replay != null && !context.skipping().skips(source)) {
      replay.take.follow(source);
    }
  }

  /** Gives the console the platform's commands, once there are any. */
  public void offerPlatformCommands() {
    Value commands = StandIns.console(vm);
    if (commands != null) {
      consoleVariables.putIfAbsent("scurry", commands);
    }
  }

  public boolean isAbandoned() {
    return isAbandoned;
  }

  /** Lets the script go on undisturbed. Any thread may call this. */
  public void detach() {
    isAbandoned = true;
    debugger.close();
  }

  /** Ends the script at its next call or loop. Any thread may call this. */
  public void abandon() {
    vm.interrupt();
    detach();
  }
}
