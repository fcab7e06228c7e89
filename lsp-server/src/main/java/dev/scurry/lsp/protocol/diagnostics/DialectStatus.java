package dev.scurry.lsp.protocol.diagnostics;

import com.google.gson.JsonObject;
import dev.scurry.lsp.protocol.client.Client;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.settings.Configuration;
import java.util.HashMap;
import java.util.Map;

/** Tells a client that asks for it each open file's dialect and platform. */
final class DialectStatus {
  private final Client client;
  private final Map<String, JsonObject> announced = new HashMap<>();

  DialectStatus(Client client) {
    this.client = client;
  }

  void announce(Document document) {
    if (!client.hasOption("dialectStatus")) {
      return;
    }
    Configuration settings = document.configuration();
    JsonObject status = new JsonObject();
    status.addProperty("uri", document.id().uri());
    status.addProperty("dialect", document.dialect().label());
    status.addProperty("configured", settings.release() != null);
    if (!settings.platform().isNone()) {
      JsonObject platform = new JsonObject();
      platform.addProperty("name", settings.platform().name());
      platform.addProperty("title", settings.platform().title());
      platform.addProperty("configured", !settings.detectsPlatform());
      status.add("platform", platform);
    }
    if (!status.equals(announced.put(document.id().uri(), status))) {
      client.send("scurry/dialect", status);
    }
  }

  void forget(String uri) {
    announced.remove(uri);
  }
}
