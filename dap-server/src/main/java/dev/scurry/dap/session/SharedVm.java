package dev.scurry.dap.session;

import dev.scurry.api.Squirrel;
import dev.scurry.dap.client.Refusal;
import org.jspecify.annotations.Nullable;

/** A host's VM, to which one client after another may attach. */
public final class SharedVm {
  final Squirrel vm;

  private @Nullable Attachment current;
  private boolean isReady;

  /** Stays true if the client leaves again before a waiting host has woken. */
  private boolean hasHadClient;

  private boolean isClosed;

  public SharedVm(Squirrel vm) {
    this.vm = vm;
  }

  /** Returns once a client has attached and set its breakpoints, or this is closed. */
  public synchronized void awaitClient() throws InterruptedException {
    hasHadClient = isReady;
    while (!hasHadClient && !isClosed) {
      wait();
    }
  }

  /** Sends the client away, and lets no other come. */
  public void close(@Nullable Integer exitStatus) {
    Attachment last;
    synchronized (this) {
      isClosed = true;
      last = current;
      notifyAll();
    }
    if (last != null) {
      last.end(exitStatus);
    }
  }

  synchronized void claim(Attachment attachment) {
    if (isClosed || current != null) {
      throw new Refusal(isClosed ? "the program has ended" : "another debugger is attached");
    }
    current = attachment;
  }

  synchronized boolean isHeldBy(Attachment attachment) {
    return current == attachment;
  }

  synchronized void clientIsReady() {
    isReady = true;
    hasHadClient = true;
    notifyAll();
  }

  synchronized void release(Attachment attachment) {
    if (current == attachment) {
      current = null;
      isReady = false;
    }
  }
}
