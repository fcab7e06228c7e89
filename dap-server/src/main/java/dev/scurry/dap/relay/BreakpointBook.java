package dev.scurry.dap.relay;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.scurry.dap.client.Client;
import dev.scurry.dap.client.Request;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The client's breakpoints, which are set again in each program that connects. The client knows
 * them by ids of the book's, which outlast the program's.
 */
final class BreakpointBook {
  static final List<String> COMMANDS =
      List.of(
          "setBreakpoints",
          "setFunctionBreakpoints",
          "setExceptionBreakpoints",
          "setDataBreakpoints");

  /** One request's worth: the breakpoints of a file, or all of another kind. */
  private static final class Page {
    final String command;
    final JsonObject arguments;
    final List<Integer> ids = new ArrayList<>();
    @Nullable Request unanswered;

    Page(String command, JsonObject arguments) {
      this.command = command;
      this.arguments = arguments;
    }

    String path() {
      return LenientJson.text(LenientJson.object(arguments, "source"), "path");
    }

    List<JsonElement> breakpoints() {
      return LenientJson.list(arguments, "breakpoints");
    }
  }

  private final Client client;
  private final ScriptNames names;
  private final Map<String, Page> pages = new LinkedHashMap<>();
  private final Map<Integer, Integer> idsByRemote = new HashMap<>();
  private int lastId;
  private @Nullable ProgramLink link;
  private Abilities abilities = new Abilities(new JsonObject());

  BreakpointBook(Client client, ScriptNames names) {
    this.client = client;
    this.names = names;
  }

  /** Takes in a request that was answered before the client attached. */
  void addAnswered(Request request) {
    Page page = enter(request);
    LenientJson.list(request.result(), "breakpoints")
        .forEach(status -> page.ids.add(LenientJson.number(status, "id")));
    page.ids.forEach(id -> lastId = Math.max(lastId, id));
  }

  void set(Request request) {
    Page page = enter(request);
    page.unanswered = request;
    if (link == null) {
      suspend(page);
    } else {
      send(page, link);
    }
  }

  void connect(ProgramLink to, Abilities declared) {
    link = to;
    abilities = declared;
    sendAll();
  }

  void sendAll() {
    for (Page page : pages.values()) {
      if (link != null) {
        send(page, link);
      }
    }
  }

  /** What a data breakpoint watched has gone with the program. */
  void disconnect() {
    link = null;
    idsByRemote.clear();
    pages.values().forEach(this::suspend);
    pages.values().removeIf(page -> page.command.equals("setDataBreakpoints"));
  }

  /**
   * Puts the client's ids into an event. Returns false if it is about a breakpoint that has none.
   */
  boolean translate(JsonObject body) {
    List<JsonElement> hits = LenientJson.list(body, "hitBreakpointIds");
    hits.removeIf(
        id ->
            !(id instanceof JsonPrimitive number
                && number.isNumber()
                && idsByRemote.containsKey(id.getAsInt())));
    hits.replaceAll(
        id -> new JsonPrimitive(Objects.requireNonNull(idsByRemote.get(id.getAsInt()))));
    JsonObject breakpoint = LenientJson.object(body, "breakpoint");
    Integer id = idsByRemote.get(LenientJson.number(breakpoint, "id"));
    breakpoint.addProperty("id", id);
    return id != null || !body.has("breakpoint");
  }

  private Page enter(Request request) {
    Page page = new Page(request.command(), request.json());
    pages.put(
        page.command + (page.path().isEmpty() ? page.arguments.get("source") : page.path()), page);
    return page;
  }

  private void send(Page page, ProgramLink to) {
    if (page.command.equals("setExceptionBreakpoints")) {
      JsonObject filters =
          abilities.filtersFor(page.arguments, text -> client.output.note(text, null));
      to.ask(page.command, filters, response -> settle(page, response));
    } else if (abilities.isScurry() || page.path().isEmpty()) {
      to.ask(page.command, page.arguments, response -> settle(page, response));
    } else {
      names.warnIfShared(page.path());
      names.namesOf(page.path()).forEach(name -> sendByName(name, page, to));
    }
  }

  /** The game keeps one list for a name, so files that share it must send theirs together. */
  private void sendByName(String name, Page page, ProgramLink to) {
    List<Page> sharers =
        pages.values().stream()
            .filter(other -> !other.path().isEmpty() && names.namesOf(other.path()).contains(name))
            .toList();
    JsonArray all = new JsonArray();
    sharers.forEach(sharer -> sharer.breakpoints().forEach(all::add));
    JsonObject source = new JsonObject();
    source.addProperty("name", name);
    source.addProperty(
        "path",
        sharers.stream()
            .filter(sharer -> !sharer.breakpoints().isEmpty())
            .findFirst()
            .orElse(page)
            .path());
    JsonObject arguments = new JsonObject();
    arguments.add("source", source);
    arguments.add("breakpoints", all);
    to.ask(
        page.command,
        arguments,
        response -> {
          int start = 0;
          for (Page sharer : sharers) {
            JsonObject share = response.deepCopy();
            List<JsonElement> statuses =
                LenientJson.list(LenientJson.object(share, "body"), "breakpoints");
            statuses.subList(0, Math.min(start, statuses.size())).clear();
            statuses
                .subList(Math.min(sharer.breakpoints().size(), statuses.size()), statuses.size())
                .clear();
            start += sharer.breakpoints().size();
            settle(sharer, share);
          }
        });
  }

  private void settle(Page page, JsonObject response) {
    List<JsonElement> statuses =
        LenientJson.list(LenientJson.object(response, "body"), "breakpoints");
    for (int i = 0; i < statuses.size(); i++) {
      if (i == page.ids.size()) {
        page.ids.add(++lastId);
      }
      if (statuses.get(i) instanceof JsonObject status) {
        if (status.has("id")) {
          idsByRemote.put(LenientJson.number(status, "id"), page.ids.get(i));
        }
        status.addProperty("id", page.ids.get(i));
      }
    }
    if (page.unanswered != null) {
      page.unanswered.respondAs(response);
      page.unanswered = null;
    } else {
      statuses.forEach(this::tellChanged);
    }
  }

  private void suspend(Page page) {
    JsonArray statuses = new JsonArray();
    for (int i = 0; i < page.breakpoints().size(); i++) {
      JsonObject status = new JsonObject();
      status.addProperty("verified", false);
      status.addProperty("reason", "pending");
      status.addProperty("message", "The program is not connected.");
      statuses.add(status);
    }
    JsonObject body = new JsonObject();
    body.add("breakpoints", statuses);
    JsonObject response = new JsonObject();
    response.addProperty("success", true);
    response.add("body", body);
    settle(page, response);
  }

  private void tellChanged(JsonElement status) {
    JsonObject event = new JsonObject();
    event.addProperty("reason", "changed");
    event.add("breakpoint", status);
    client.event("breakpoint", event);
  }
}
