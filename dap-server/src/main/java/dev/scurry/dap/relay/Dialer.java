package dev.scurry.dap.relay;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One effort to reach the program and to greet it. It works on the relay's thread. */
final class Dialer {
  /** Hears once how the effort ended; and then, if it was a success, what the link brings. */
  interface Listener {
    void connected(ProgramLink link, Abilities abilities, JsonObject attachResponse);

    void failed(String why);

    void heard(JsonObject event);

    void lost();
  }

  private static final int RETRY_MILLIS = 250;

  private final Remote remote;
  private final ScheduledExecutorService thread;
  private final JsonObject introduction;
  private final JsonObject attributes;
  private final Listener listener;
  private @Nullable ProgramLink link;
  private boolean retries;
  private boolean isOver;

  Dialer(
      Remote remote,
      ScheduledExecutorService thread,
      JsonObject introduction,
      JsonObject attributes,
      Listener listener) {
    this.remote = remote;
    this.thread = thread;
    this.introduction = introduction;
    this.attributes = attributes;
    this.listener = listener;
  }

  /** For a program that should be there. */
  void dialOnce() {
    dial();
    later(
        remote.timeout().toMillis(),
        () ->
            fail(
                "it took the connection, but has not answered in "
                    + remote.timeout().toSeconds()
                    + " s. Another debugger may be attached, or the game may be loading or paused"));
  }

  /** For a program that may come back. */
  void dialFor(Duration patience) {
    retries = true;
    later(RETRY_MILLIS, this::dial);
    later(patience.toMillis(), () -> fail("it has not come back"));
  }

  /** Ends the effort, or the link that it made, without a word to the listener. */
  void hangUp() {
    isOver = true;
    closeLink();
  }

  private void dial() {
    try {
      ProgramLink fresh = new ProgramLink(remote);
      link = fresh;
      fresh.listen(thread, listener::heard, this::lose);
      fresh.ask(
          "initialize",
          introduction,
          declared ->
              fresh.ask(
                  "attach",
                  attributes,
                  answer -> {
                    if (retries && !LenientJson.isTrue(answer, "success")) {
                      lose();
                    } else {
                      isOver = true;
                      listener.connected(
                          fresh, new Abilities(LenientJson.object(declared, "body")), answer);
                    }
                  }));
    } catch (IOException failure) {
      miss(
          failure instanceof UnknownHostException
              ? "unknown host"
              : String.valueOf(failure.getMessage()));
    }
  }

  private void lose() {
    if (isOver) {
      listener.lost();
    } else {
      miss("it closed the connection, or does not speak the Debug Adapter Protocol");
    }
  }

  private void miss(String why) {
    closeLink();
    if (retries) {
      later(RETRY_MILLIS, this::dial);
    } else {
      fail(why);
    }
  }

  private void fail(String why) {
    hangUp();
    listener.failed(why);
  }

  private void closeLink() {
    if (link != null) {
      link.close();
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for it.
  private void later(long millis, Runnable work) {
    thread.schedule(
        () -> {
          if (!isOver) {
            work.run();
          }
        },
        millis,
        TimeUnit.MILLISECONDS);
  }
}
