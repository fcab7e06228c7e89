package dev.scurry.api;

import dev.scurry.runtime.HeapObject;
import dev.scurry.runtime.ScriptError;
import dev.scurry.vm.Collector;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The release hooks of one VM. The collector runs each once; here they can still be changed. */
final class ReleaseHooks {
  private final HostedMachine machine;
  private final Map<HeapObject, Registration> registered = new WeakHashMap<>();

  ReleaseHooks(HostedMachine machine) {
    this.machine = machine;
  }

  @Nullable Consumer<@Nullable Object> get(HeapObject object) {
    Registration registration = registered.get(object);
    return registration == null ? null : registration.hook;
  }

  void set(HeapObject object, @Nullable Consumer<@Nullable Object> hook, @Nullable Object payload) {
    Registration registration = registered.get(object);
    if (registration == null) {
      registration = new Registration();
      machine.vm.collector.onRelease(object, registration);
      registered.put(object, registration);
    }
    registration.hook = hook;
    registration.payload = payload;
  }

  void payloadChanged(HeapObject object, @Nullable Object payload) {
    Registration registration = registered.get(object);
    if (registration != null) {
      registration.payload = payload;
    }
  }

  /** Runs those that are left, the library's too, and returns the first failure among them. */
  static @Nullable ScriptError runAll(Collector collector) {
    ScriptError failure = null;
    while (true) {
      try {
        collector.close();
        return failure;
      } catch (ScriptError error) {
        // Each release hook runs once, so the next round goes on with the others.
        failure = failure != null ? failure : error;
      }
    }
  }

  /** Holds the payload itself, as the object is gone by the time it runs. */
  private final class Registration implements Runnable {
    @Nullable Consumer<@Nullable Object> hook;
    @Nullable Object payload;

    @Override
    public void run() {
      try {
        if (hook != null) {
          hook.accept(payload);
        }
      } catch (RuntimeException failure) {
        throw machine.failures.toScript(failure);
      }
    }
  }
}
