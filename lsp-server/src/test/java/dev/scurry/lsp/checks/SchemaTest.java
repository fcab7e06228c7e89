package dev.scurry.lsp.checks;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import org.junit.jupiter.api.Test;

/**
 * The VS Code extension completes scurry.json from a schema, which must keep up with the checks.
 */
class SchemaTest {
  private static final Path SCHEMA =
      Path.of(System.getProperty("scurry.root"), "vscode-extension/schemas/scurry.schema.json");

  @Test
  void offersEveryCodeThatCanBeConfigured() throws IOException {
    JsonObject node = JsonParser.parseString(Files.readString(SCHEMA)).getAsJsonObject();
    for (String key : new String[] {"properties", "diagnostics", "propertyNames"}) {
      node = node.getAsJsonObject(key);
    }

    var configurable = EnumSet.complementOf(EnumSet.of(Code.CONFIGURATION));
    assertThat(node.getAsJsonArray("enum"))
        .map(JsonElement::getAsString)
        .hasSameElementsAs(configurable.stream().map(Code::id).toList());
  }
}
