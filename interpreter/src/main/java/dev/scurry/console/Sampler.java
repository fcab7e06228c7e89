package dev.scurry.console;

import dev.scurry.api.Squirrel;
import dev.scurry.bridge.Bridge;
import dev.scurry.runtime.DebugInfo;
import dev.scurry.runtime.Prototype;
import dev.scurry.runtime.ScriptText;
import dev.scurry.vm.NativeFunction;
import dev.scurry.vm.Vm;
import dev.scurry.vm.debug.Glimpse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Looks at a running script's stack every so often, from a thread of its own. */
public final class Sampler {
  /**
   * A function. Its line counts from 1; a native one has none, and an empty source.
   *
   * @param isUsers false for a native function and for a stand-in
   */
  public record Function(
      String name, String source, @Nullable Path file, int line, boolean isUsers) {}

  /** A function, and the line that it has reached. */
  public record Call(Function function, String source, int line) {}

  /** A stack from the innermost call out, and how much time it stands for. */
  public record Sample(List<Call> calls, long nanos) {}

  private record Glance(List<Glimpse> calls, long nanos) {}

  private static final int MAX_CALLS = 200;

  /** At this many, every second sample is dropped and the pace halved, so memory is bounded. */
  private static final int MAX_SAMPLES = 100_000;

  private final Vm vm;
  private final Thread thread = new Thread(this::watch, "scurry profiler");
  private final List<Glance> glances = new ArrayList<>();

  /** Equal stacks share one list. */
  private final Map<List<Glimpse>, List<Glimpse>> stacks = new HashMap<>();

  private volatile boolean isStopped;

  /** Starts sampling a VM that has run nothing yet. */
  public Sampler(Squirrel squirrel) {
    vm = Bridge.vm(squirrel);
    vm.translations.keepsPositions = true;
    thread.setDaemon(true);
    thread.start();
  }

  /** Ends the sampling, and returns the samples in order. */
  public List<Sample> stop() throws InterruptedException {
    isStopped = true;
    thread.join();
    Map<List<Glimpse>, List<Call>> named = new HashMap<>();
    return glances.stream()
        .map(
            glance ->
                new Sample(named.computeIfAbsent(glance.calls(), Sampler::named), glance.nanos()))
        .toList();
  }

  private void watch() {
    long pause = 1_000_000;
    long last = System.nanoTime();
    while (!isStopped) {
      LockSupport.parkNanos(pause);
      List<Glimpse> stack = Glimpse.ofStack(vm, MAX_CALLS);
      long now = System.nanoTime();
      glances.add(
          new Glance(
              Objects.requireNonNullElse(stacks.putIfAbsent(stack, stack), stack), now - last));
      last = now;
      if (glances.size() == MAX_SAMPLES) {
        thinOut();
        pause *= 2;
      }
    }
  }

  private void thinOut() {
    stacks.clear();
    for (int i = 0; i < MAX_SAMPLES / 2; i++) {
      Glance kept = glances.get(2 * i);
      glances.set(i, new Glance(kept.calls(), kept.nanos() + glances.get(2 * i + 1).nanos()));
    }
    glances.subList(MAX_SAMPLES / 2, MAX_SAMPLES).clear();
  }

  private static List<Call> named(List<Glimpse> stack) {
    return stack.stream().map(Sampler::named).toList();
  }

  private static Call named(Glimpse call) {
    if (!(call.function() instanceof Prototype code)) {
      String name =
          Objects.toString(((NativeFunction) call.function()).name(), DebugInfo.ANONYMOUS);
      return new Call(new Function(name, "", null, 0, false), "", 0);
    }
    // A top level's first code may come from a file that it includes.
    ScriptText.Location start =
        code == code.chunk.main()
            ? new ScriptText.Location(code.chunk.texts.get(0), 0)
            : code.chunk.locate(code.debug.start());
    ScriptText.Location now = code.chunk.locate(call.offset());
    ScriptText text = start.text();
    // An included file is named from the working directory, as the first one is.
    Path file =
        code.chunk.path == null || text.name.equals(code.chunk.name)
            ? code.chunk.path
            : Path.of(text.name.toString()).toAbsolutePath();
    Function function =
        new Function(
            code.debug.label(), text.name.toString(), file, start.line(), !code.chunk.isStandIn);
    return new Call(function, now.text().name.toString(), now.line());
  }
}
