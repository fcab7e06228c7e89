package dev.scurry.dap.session;

import dev.scurry.dap.client.Client;
import dev.scurry.dap.client.Refusal;
import dev.scurry.dap.control.Debuggee;
import dev.scurry.dap.trap.Context;
import org.jspecify.annotations.Nullable;

/** A client's turn at a VM that someone else runs. */
final class Attachment implements DebugTarget {
  private final SharedVm shared;
  private final Client client;
  private final Context context;
  private volatile @Nullable Debuggee debuggee;

  Attachment(SharedVm shared, Context context) {
    this.shared = shared;
    this.context = context;
    client = context.client();
  }

  @Override
  public void start() {
    if (!shared.isHeldBy(this)) {
      return;
    }
    try {
      debuggee = new Debuggee(context, Debuggee.Mode.ATTACHED, shared.vm);
    } catch (IllegalStateException taken) {
      throw new Refusal("the host has a debugger of its own on this VM");
    }
    debuggee.announceSources();
    shared.clientIsReady();
  }

  @Override
  public @Nullable Debuggee debuggee() {
    return debuggee;
  }

  /** Only the script is the debugger's to end. What becomes of the process is up to the host. */
  @Override
  public void terminate() {
    if (shared.isHeldBy(this)) {
      shared.vm.interrupt();
      shared.clientIsReady(); // A host that waits for a client is to find the interrupt instead.
    }
    end(null);
  }

  @Override
  public void leave() {
    Debuggee current = debuggee;
    debuggee = null;
    if (current != null) {
      current.detach();
    }
    shared.release(this);
  }

  /** Tells the client that there is no more to debug, and how the program ended if it has. */
  void end(@Nullable Integer exitStatus) {
    leave();
    DebugSession.tellEnd(client, exitStatus);
  }
}
