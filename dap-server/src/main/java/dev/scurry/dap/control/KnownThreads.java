package dev.scurry.dap.control;

import dev.scurry.api.debug.ScriptThread;
import dev.scurry.api.debug.StackFrame;
import dev.scurry.dap.client.Client;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.lsp4j.debug.Thread;
import org.eclipse.lsp4j.debug.ThreadEventArguments;
import org.eclipse.lsp4j.debug.ThreadEventArgumentsReason;

/**
 * The Squirrel threads that the client knows of. It learns of changes when the program stops, so a
 * script that makes threads by the thousand runs no slower and floods no one.
 */
public final class KnownThreads {
  /** What there is before the first stop. */
  public static final List<Thread> MAIN_ONLY = List.of(named(1, "main"));

  private static final int MAX_SUSPENDED = 1_000;

  private final Client client;
  private volatile Map<Integer, Thread> known = Map.of(1, MAIN_ONLY.get(0));

  KnownThreads(Client client) {
    this.client = client;
  }

  /** As of the last stop. */
  List<Thread> known() {
    return List.copyOf(known.values());
  }

  List<Thread> refresh(Stop stop) {
    Map<Integer, Thread> now = new TreeMap<>();
    int suspended = 0;
    for (ScriptThread thread : stop.threads()) {
      if (thread.id() == 1 || !thread.isSuspended() || ++suspended <= MAX_SUSPENDED) {
        now.put(thread.id(), thread.id() == 1 ? MAIN_ONLY.get(0) : describe(thread));
      }
    }
    Map<Integer, Thread> before = known;
    known = now;
    tellOfOthers(before, now, ThreadEventArgumentsReason.EXITED);
    tellOfOthers(now, before, ThreadEventArgumentsReason.STARTED);
    return known();
  }

  private void tellOfOthers(
      Map<Integer, Thread> these, Map<Integer, Thread> except, String reason) {
    for (int id : these.keySet()) {
      if (!except.containsKey(id)) {
        ThreadEventArguments event = new ThreadEventArguments();
        event.setReason(reason);
        event.setThreadId(id);
        client.event("thread", event);
      }
    }
  }

  private static Thread describe(ScriptThread thread) {
    StackFrame outermost = thread.top();
    while (outermost != null && outermost.depth() > 1) {
      outermost = outermost.caller();
    }
    String name = "thread " + thread.id() + (outermost == null ? "" : ": " + outermost.name());
    return named(thread.id(), thread.isSuspended() ? name + " (suspended)" : name);
  }

  private static Thread named(int id, String name) {
    Thread thread = new Thread();
    thread.setId(id);
    thread.setName(name);
    return thread;
  }
}
