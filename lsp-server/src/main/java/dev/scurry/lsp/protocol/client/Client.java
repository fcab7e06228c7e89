package dev.scurry.lsp.protocol.client;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.scurry.lsp.workspace.DocumentId;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.jspecify.annotations.Nullable;

/**
 * The editor: what it said about itself in {@code initialize}, and the way to reach it. Its
 * capabilities are read by dotted path from the raw JSON, so that one which is absent, or has a
 * shape from another version of the protocol, simply counts as unsupported.
 */
public final class Client {
  private final Endpoint remote;
  private final JsonObject introduction;
  private final Settings settings;

  public Client(Endpoint remote, JsonObject initializeParams) {
    this.remote = remote;
    this.introduction = initializeParams;
    this.settings = new Settings(at(initializeParams, "initializationOptions"));
  }

  public Settings settings() {
    return settings;
  }

  public void send(String method, Object params) {
    remote.notify(method, params);
  }

  public CompletableFuture<?> ask(String method, @Nullable Object params) {
    return remote.request(method, params);
  }

  /** Whether the capability is {@code true} or is an object of further options. */
  public boolean supports(String capability) {
    JsonElement value = at("capabilities." + capability);
    return value.isJsonObject() || value.equals(new JsonPrimitive(true));
  }

  /** The values of a capability that is a list, as text. */
  public List<String> list(String capability) {
    return elements("capabilities." + capability).stream()
        .filter(JsonElement::isJsonPrimitive)
        .map(JsonElement::getAsString)
        .toList();
  }

  public Optional<Long> number(String capability) {
    return numberAt("capabilities." + capability);
  }

  public boolean hasOption(String name) {
    return at("initializationOptions." + name).equals(new JsonPrimitive(true));
  }

  public Optional<Long> processId() {
    return numberAt("processId");
  }

  /** The workspace folders, or the single root that older clients send in their place. */
  public List<Path> folders() {
    List<JsonElement> uris = new ArrayList<>();
    for (JsonElement folder : elements("workspaceFolders")) {
      uris.add(member(folder, "uri"));
    }
    if (uris.isEmpty()) {
      uris.add(at("rootUri"));
    }
    List<Path> folders = new ArrayList<>();
    for (JsonElement uri : uris) {
      Path folder = uri.isJsonPrimitive() ? DocumentId.parse(uri.getAsString()).path() : null;
      if (folder != null) {
        folders.add(folder);
      }
    }
    return folders;
  }

  private Optional<Long> numberAt(String path) {
    return at(path) instanceof JsonPrimitive value && value.isNumber()
        ? Optional.of(value.getAsLong())
        : Optional.empty();
  }

  private List<JsonElement> elements(String path) {
    return at(path) instanceof JsonArray array ? array.asList() : List.of();
  }

  private JsonElement at(String path) {
    return at(introduction, path);
  }

  public static JsonElement at(JsonElement root, String path) {
    JsonElement value = root;
    for (String name : path.split("\\.")) {
      value = member(value, name);
    }
    return value;
  }

  private static JsonElement member(JsonElement value, String name) {
    return value instanceof JsonObject object && object.has(name)
        ? object.get(name)
        : JsonNull.INSTANCE;
  }
}
