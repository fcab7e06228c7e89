package dev.scurry.dap.relay;

import com.google.gson.JsonObject;
import dev.scurry.dap.client.Client;
import dev.scurry.dap.client.Refusal;
import dev.scurry.dap.client.Request;
import dev.scurry.dap.client.Verbatim;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Passes requests to the program and its events back, with the names of scripts and the ids of
 * breakpoints that each side knows. It outlasts a connection.
 */
final class Traffic {
  private final Client client;
  private final ScriptNames names;
  private final BreakpointBook book;
  private final Forwarded forwarded = new Forwarded();
  private @Nullable ProgramLink link;
  private boolean knowsScriptsByName;
  private boolean isConfigured;

  Traffic(Client client, Remote remote) {
    this.client = client;
    names = new ScriptNames(remote, text -> client.output.note(text, null));
    book = new BreakpointBook(client, names);
  }

  /** Takes in a request of the set-up that was answered before the client attached. */
  void addAnswered(Request request) {
    if (request.command().equals("configurationDone")) {
      isConfigured = true;
    } else {
      book.addAnswered(request);
    }
  }

  /** Tells a program all that the client has set up so far. */
  void connect(ProgramLink to, Abilities abilities) {
    link = to;
    knowsScriptsByName = !abilities.isScurry();
    book.connect(to, abilities);
    if (isConfigured) {
      to.ask("configurationDone", new JsonObject(), ignored -> {});
    }
  }

  boolean isConnected() {
    return link != null;
  }

  /** Answers what the program no longer will. */
  void disconnect() {
    link = null;
    forwarded.abandon();
    book.disconnect();
  }

  /**
   * @param whenAnswered runs if it was the program that answered
   */
  void pass(Request request, Runnable whenAnswered) {
    String command = request.command();
    isConfigured |= command.equals("configurationDone");
    if (BreakpointBook.COMMANDS.contains(command)) {
      book.set(request);
    } else if (link != null) {
      forwarded.send(
          request,
          link,
          response -> {
            resolve(response);
            request.respondAs(response);
            whenAnswered.run();
          });
    } else if (command.equals("threads")) {
      request.respond(Map.of("threads", List.of()));
    } else {
      throw new Refusal("the program is not connected");
    }
  }

  void passBack(String event, JsonObject body) {
    if (!event.equals("initialized") && book.translate(body)) {
      resolve(body);
      client.event(event, new Verbatim(body));
    }
  }

  private void resolve(JsonObject message) {
    if (link != null && knowsScriptsByName) {
      names.resolveIn(message);
      if (names.takeNews()) {
        book.sendAll();
      }
    }
  }
}
