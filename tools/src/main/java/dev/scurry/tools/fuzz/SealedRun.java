package dev.scurry.tools.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scurry.runtime.Closure;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import dev.scurry.stdlib.Host;
import dev.scurry.stdlib.Library;
import dev.scurry.stdlib.Loader;
import dev.scurry.stdlib.StandardLibrary;
import dev.scurry.stdlib.SystemHost;
import dev.scurry.syntax.Dialect;
import dev.scurry.vm.Interrupted;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.Vm;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A run of a script that can reach nothing outside its VM, and is interrupted if it goes on. */
final class SealedRun {
  private static final int TIME_LIMIT_MILLIS = 100;
  private static final ScheduledThreadPoolExecutor TIMER = new ScheduledThreadPoolExecutor(1);

  private SealedRun() {}

  /** Squirrel errors and the interruption are proper ends; anything else is a finding. */
  static void run(Dialect dialect, Consumer<SqThread> action) {
    Vm vm = new Vm(dialect);
    OutputStream nowhere = OutputStream.nullOutputStream();
    Host host =
        new SystemHost(InputStream.nullInputStream(), nowhere, nowhere, Path.of(""), Map.of());
    StandardLibrary.install(vm, host, Set.of(Library.BLOB, Library.MATH, Library.STRING));
    Future<?> alarm =
        TIMER.schedule(vm.signals::interrupt, TIME_LIMIT_MILLIS, TimeUnit.MILLISECONDS);
    try {
      action.accept(vm.mainThread);
    } catch (ScriptError | Interrupted expected) {
      // Bad input is meant to end this way.
    } finally {
      alarm.cancel(false);
    }
  }

  static Object eval(SqThread thread, byte[] file, Object... arguments) {
    return thread.call(load(thread, file), thread.root, arguments);
  }

  static Closure load(SqThread thread, byte[] file) {
    return Loader.load(thread, SqString.of("input"), file, null, true);
  }

  /** Runs a function expression. */
  static Object call(SqThread thread, String function, Object... arguments) {
    return thread.call(
        eval(thread, ("return " + function).getBytes(UTF_8)), thread.root, arguments);
  }
}
