package dev.scurry.dap.relay;

import com.google.gson.JsonObject;
import dev.scurry.dap.client.Refusal;
import dev.scurry.dap.client.Request;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** The client's requests that the program has got and not answered. */
final class Forwarded {
  /** By the numbers that the program got them under. */
  private final Map<Integer, Request> underWay = new HashMap<>();

  void send(Request request, ProgramLink to, Consumer<JsonObject> onResponse) {
    int theirs =
        to.ask(
            request.command(),
            request.command().equals("cancel") ? renumbered(request.json()) : request.json(),
            response -> {
              underWay.values().remove(request);
              onResponse.accept(response);
            });
    underWay.put(theirs, request);
  }

  /** Answers them all, as the program no longer will. */
  void abandon() {
    for (Request request : underWay.values()) {
      if (request.command().equals("disconnect")) {
        request.respond();
      } else {
        request.fail(new Refusal("the program has closed the connection"));
      }
    }
    underWay.clear();
  }

  private JsonObject renumbered(JsonObject cancellation) {
    int seq = LenientJson.number(cancellation, "requestId");
    cancellation.remove("requestId");
    underWay.forEach(
        (theirs, sent) -> {
          if (sent.seq() == seq) {
            cancellation.addProperty("requestId", theirs);
          }
        });
    return cancellation;
  }
}
