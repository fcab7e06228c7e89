package dev.scurry.dap.control;

import dev.scurry.api.Squirrel;
import dev.scurry.api.debug.Debugger;
import dev.scurry.dap.breakpoint.Breakpoints;
import dev.scurry.dap.client.Client;
import dev.scurry.dap.client.Output;
import dev.scurry.dap.client.Refusal;
import dev.scurry.dap.client.Request;
import dev.scurry.dap.control.Mailbox.Letter;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.lsp4j.debug.Thread;
import org.jspecify.annotations.Nullable;

/** One run of a program under a client's control, as the thread that reads requests sees it. */
public final class Debuggee {
  /** How the program came to be the client's. */
  public enum Mode {
    LAUNCHED,
    LAUNCHED_WITHOUT_DEBUGGING,
    ATTACHED
  }

  private final Client client;
  private final Mode mode;
  private final Mailbox mailbox = new Mailbox();
  private final Lookout lookout;
  private final Debugger debugger;

  /** Call this within {@link Breakpoints#change}, which holds a running script back meanwhile. */
  public Debuggee(Squirrel vm, Client client, Breakpoints breakpoints, Mode mode) {
    this.client = client;
    this.mode = mode;
    lookout = new Lookout(vm, client, breakpoints, mailbox, mode);
    debugger = lookout.debugger;
    breakpoints.serve(debugger);
    debugger.requestPoll();
  }

  /** Has the program stop in the script that comes after its preloads. Only before it starts. */
  public void stopOnEntry(int preloads) {
    lookout.loadsBeforeEntry = preloads;
  }

  /** Tells the client of the scripts that were loaded before it came. */
  public void announceSources() {
    debugger.sources().forEach(client.sources::announce);
  }

  /** Has the script's thread answer a request if it is stopped, or else refuses it. */
  public void whenStopped(Request request, Consumer<Stop> handler) {
    mailbox.post(new Letter(request, handler, () -> request.fail(Refusal.notStopped())));
  }

  /** Has the script's thread answer a request, in passing if it is running. */
  public void soon(Request request, Consumer<Stop> handler) {
    Letter errand = new Letter(request, handler, () -> request.fail(Refusal.notStopped()));
    Runnable leaveErrand =
        () -> {
          mailbox.addErrand(errand);
          debugger.requestPoll();
        };
    mailbox.post(new Letter(request, handler, leaveErrand));
  }

  public void pause(Request request) {
    if (mode == Mode.LAUNCHED_WITHOUT_DEBUGGING) {
      throw new Refusal("the program was started without debugging");
    }
    Runnable askToPause =
        () -> {
          request.respond();
          lookout.isPauseWanted = true;
          debugger.requestPoll();
        };
    mailbox.post(new Letter(request, stop -> request.respond(), askToPause));
  }

  public void listThreads(Request request, Consumer<List<Thread>> answer) {
    Threads threads = lookout.threads;
    mailbox.post(
        new Letter(
            request,
            stop -> answer.accept(threads.refresh(stop)),
            () -> answer.accept(threads.known())));
  }

  /** Where the script stands. Only on its thread. */
  public Output.@Nullable Origin origin() {
    return client.originOf(debugger.currentThread().top());
  }

  /** Lets the program go on undisturbed, whatever it is waiting for. */
  public void detach() {
    debugger.close();
    mailbox.close();
  }
}
