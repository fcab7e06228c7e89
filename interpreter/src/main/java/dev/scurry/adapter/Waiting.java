package dev.scurry.adapter;

import dev.scurry.api.Squirrel;
import dev.scurry.bridge.Bridge;
import dev.scurry.vm.Vm;

/** For a stream of the adapter's that keeps a script waiting. */
public final class Waiting {
  private Waiting() {}

  /** Lets the script be paused or ended here. Only on its thread, while it waits. */
  public static void poll(Squirrel squirrel) {
    Vm vm = Bridge.vm(squirrel);
    vm.hooks.pollWhileWaiting(vm.currentThread());
  }
}
