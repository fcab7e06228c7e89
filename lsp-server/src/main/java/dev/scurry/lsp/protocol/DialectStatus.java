package dev.scurry.lsp.protocol;

import com.google.gson.JsonObject;
import dev.scurry.lsp.workspace.Document;
import java.util.HashMap;
import java.util.Map;

/** Our one extension of the protocol: tells a client that asks for it each open file's dialect. */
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
    JsonObject status = new JsonObject();
    status.addProperty("uri", document.id().uri());
    status.addProperty("dialect", document.dialect().label());
    status.addProperty("configured", document.configuration().dialect() != null);
    if (!status.equals(announced.put(document.id().uri(), status))) {
      client.send("scurry/dialect", status);
    }
  }

  void forget(String uri) {
    announced.remove(uri);
  }
}
