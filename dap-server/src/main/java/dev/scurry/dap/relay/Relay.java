package dev.scurry.dap.relay;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.scurry.dap.client.Client;
import dev.scurry.dap.client.Refusal;
import dev.scurry.dap.client.Request;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Stands between a client and a running program. It reaches the program, waits for it to come back,
 * and ends the session. All its work is done on one thread of its own.
 */
public final class Relay implements AutoCloseable {
  /** A game is restarted many times in a session. A script of Scurry's that has ended is over. */
  private static final Duration GAME_RECONNECT = Duration.ofMinutes(5);

  private static final int FAREWELL_SECONDS = 5;

  private final Client client;
  private final Remote remote;
  private final Request attach;
  private final JsonElement ourAbilities;
  private final Traffic traffic;
  private final ScheduledExecutorService thread =
      new ScheduledThreadPoolExecutor(1, Relay::daemon, new ThreadPoolExecutor.DiscardPolicy());
  private final CompletableFuture<Boolean> over = new CompletableFuture<>();

  /** What the client sends while the program is first being greeted; null afterwards. */
  private @Nullable List<Request> early = new ArrayList<>();

  private JsonObject introduction = new JsonObject();
  private @Nullable Dialer dialer;

  private Duration reconnect = Duration.ZERO;
  private boolean isLeaving;
  private boolean isEndTold;

  /**
   * @param answered the requests of the set-up that came before {@code attach}
   */
  public Relay(
      Client client,
      Remote remote,
      Request attach,
      List<Request> answered,
      JsonElement ourAbilities) {
    this.client = client;
    this.remote = remote;
    this.attach = attach;
    this.ourAbilities = ourAbilities;
    traffic = new Traffic(client, remote);
    for (Request request : answered) {
      if (request.command().equals("initialize")) {
        introduction = request.json();
      } else {
        traffic.addAnswered(request);
      }
    }
    thread.execute(() -> newDialer().dialOnce());
  }

  /** Whether the client has to be told this when it attaches later. */
  public static boolean isSetUp(String command) {
    return command.equals("initialize")
        || command.equals("configurationDone")
        || BreakpointBook.COMMANDS.contains(command);
  }

  /** Whether there is no program any more, nor will be. */
  public boolean isOver() {
    return over.isDone();
  }

  public void forward(Request request) {
    thread.execute(() -> request.handle(() -> pass(request)));
  }

  /** Waits a moment for the program to answer {@code disconnect}. */
  public void awaitEnd() {
    // Even if it is over by now, this thread may be in the middle of that answer.
    CompletableFuture.runAsync(() -> {}, thread)
        .thenCompose(turn -> over)
        .completeOnTimeout(true, FAREWELL_SECONDS, TimeUnit.SECONDS)
        .join();
  }

  @Override
  public void close() {
    thread.execute(
        () -> {
          hangUp();
          thread.shutdownNow();
        });
  }

  private Dialer newDialer() {
    Dialer fresh =
        new Dialer(
            remote,
            thread,
            introduction,
            attach.json(),
            new Dialer.Listener() {
              @Override
              public void connected(ProgramLink greeted, Abilities declared, JsonObject answer) {
                begin(greeted, declared, answer);
              }

              @Override
              public void failed(String why) {
                giveUp(why);
              }

              @Override
              public void heard(JsonObject event) {
                passBack(event);
              }

              @Override
              public void lost() {
                lose();
              }
            });
    dialer = fresh;
    return fresh;
  }

  private void begin(ProgramLink greeted, Abilities declared, JsonObject answer) {
    if (!LenientJson.isTrue(answer, "success")) {
      finish();
      attach.respondAs(answer);
      return;
    }
    client.event("capabilities", Map.of("capabilities", declared.inPlaceOf(ourAbilities)));
    attach.respondAs(answer);
    reconnect =
        Objects.requireNonNullElse(
            remote.reconnect(), declared.isScurry() ? Duration.ZERO : GAME_RECONNECT);
    if (early == null) {
      note("Connected to " + remote + " again.");
    }
    traffic.connect(greeted, declared);
    releaseEarly();
  }

  private void pass(Request request) {
    boolean disconnects = request.command().equals("disconnect");
    boolean ends = disconnects || request.command().equals("terminate");
    isLeaving |= ends;
    if (early != null && !ends) {
      early.add(request);
    } else if (ends && !traffic.isConnected()) {
      request.respond();
      attach.fail(Refusal.cancelled());
      end();
    } else {
      traffic.pass(request, disconnects ? this::finish : () -> {});
    }
  }

  private void passBack(JsonObject event) {
    String name = LenientJson.text(event, "event");
    if (!name.equals("terminated")) {
      traffic.passBack(name, LenientJson.object(event, "body"));
    } else if (!isLeaving && !reconnect.isZero()) {
      lose();
    } else {
      isLeaving = true;
      tellEnd();
    }
  }

  private void lose() {
    if (isLeaving || reconnect.isZero()) {
      end();
      return;
    }
    hangUp();
    client.event("continued", Map.of("threadId", 0, "allThreadsContinued", true));
    note(
        "The program has gone. Waiting "
            + reconnect.toSeconds()
            + " s for it to come back on "
            + remote
            + ".");
    newDialer().dialFor(reconnect);
  }

  private void giveUp(String why) {
    if (early != null) {
      finish();
      attach.fail(new Refusal("cannot attach to " + remote + ": " + why));
    } else {
      note("Gave up on " + remote + ": " + why + ".");
      end();
    }
  }

  private void end() {
    finish();
    tellEnd();
  }

  private void tellEnd() {
    if (!isEndTold) {
      isEndTold = true;
      client.event("terminated", null);
    }
  }

  private void finish() {
    hangUp();
    releaseEarly();
    over.complete(true);
  }

  private void hangUp() {
    if (dialer != null) {
      dialer.hangUp();
    }
    traffic.disconnect();
  }

  private void releaseEarly() {
    List<Request> held = Objects.requireNonNullElse(early, List.of());
    early = null;
    held.forEach(request -> request.handle(() -> pass(request)));
  }

  private void note(String text) {
    client.output.note(text, null);
  }

  private static Thread daemon(Runnable work) {
    Thread daemon = new Thread(work, "scurry debug relay");
    daemon.setDaemon(true);
    return daemon;
  }
}
