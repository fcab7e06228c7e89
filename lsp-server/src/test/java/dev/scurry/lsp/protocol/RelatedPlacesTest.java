package dev.scurry.lsp.protocol;

import static dev.scurry.lsp.protocol.TestClient.json;
import static dev.scurry.lsp.protocol.TestClient.range;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;

class RelatedPlacesTest extends ServerTest {
  @Test
  void linksADiagnosticToItsRelatedPlaces() {
    client.start(
        "{capabilities: {textDocument: {publishDiagnostics: {relatedInformation: true}}}}");
    client.open(UNTITLED, "t <- { a = 1, a = 2 }");
    JsonObject published =
        client.next(
            "textDocument/publishDiagnostics",
            params -> params.toString().contains("duplicate-key"));
    JsonObject duplicate = published.getAsJsonArray("diagnostics").get(0).getAsJsonObject();
    assertThat(duplicate.get("relatedInformation"))
        .isEqualTo(
            json(
                "[{location: {uri: '%s', range: %s}, message: 'the earlier entry'}]"
                    .formatted(UNTITLED, range(0, 7, 0, 8))));
  }
}
