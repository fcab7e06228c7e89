package dev.scurry.lsp.protocol;

import static dev.scurry.lsp.protocol.TestClient.each;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LifecycleTest extends ServerTest {
  private static final String SYMBOLS = "textDocument/documentSymbol";

  @Test
  void exitsWithZeroAfterShutdown() {
    client.start("{capabilities: {}}");
    assertThat(client.result("shutdown", "null").isJsonNull()).isTrue();
    assertThat(code(client.error("workspace/symbol", "{query: ''}"))).isEqualTo(-32600);
    client.tell("exit", "null");
    assertThat(client.exitStatus()).isZero();
  }

  @Test
  void exitsWithOneWithoutShutdown() {
    client.tell("exit", "null");
    assertThat(client.exitStatus()).isOne();
  }

  @Test
  void answersWhatWasAskedBeforeItsInputClosed() throws IOException {
    client.start("{capabilities: {}}");
    int id = client.ask("workspace/symbol", "{query: ''}");
    client.close();
    assertThat(client.response(id).has("result")).isTrue();
    assertThat(client.exitStatus()).isOne();
  }

  @Test
  void exitsWhenItsClientDies() throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "jdb").toString();
    Process editor = new ProcessBuilder(java).start();
    try {
      client.start("{processId: " + editor.pid() + ", capabilities: {}}");
    } finally {
      editor.destroyForcibly();
    }
    assertThat(client.exitStatus()).isOne();
  }

  @Test
  void refusesRequestsBeforeInitializeAndASecondInitialize() {
    assertThat(code(client.error("workspace/symbol", "{query: ''}"))).isEqualTo(-32002);
    client.start("{capabilities: {}}");
    assertThat(code(client.error("initialize", "{capabilities: {}}"))).isEqualTo(-32600);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"{", "", "[1, 2]", "42", "{\"a\": 1}", "{\"method\": \"x\", \"params\": {]}"})
  void answersMalformedMessagesAndCarriesOn(String content) {
    client.start("{capabilities: {}}");
    client.send(content);
    JsonObject response = client.next(message -> message.has("error"));
    assertThat(response.get("id").isJsonNull()).isTrue();
    assertThat(code(response.getAsJsonObject("error"))).isEqualTo(-32700);
    assertCarriesOn();
  }

  @Test
  void aLongBrokenMessageDoesNotSwallowTheNext() {
    client.start("{capabilities: {}}");
    client.send("{]" + "x".repeat(100_000));
    client.send("{\"id\": 5, \"params\": " + "[".repeat(100_000));
    assertCarriesOn();
  }

  @Test
  void takesTheFieldsOfAMessageInAnyOrder() {
    client.start("{capabilities: {}}");
    client.send(
        TestClient.json("{params: {query: ''}, method: 'workspace/symbol', id: 77}").toString());
    assertThat(client.response(77).has("result")).isTrue();
  }

  @Test
  void namesTheRequestThatWasCutOff() {
    client.start("{capabilities: {}}");
    client.send("{\"jsonrpc\": \"2.0\", \"id\": 77, \"method\": \"x\", \"params\": {\"a\": ");
    assertThat(code(client.response(77).getAsJsonObject("error"))).isEqualTo(-32700);
    assertCarriesOn();
  }

  @Test
  void refusesUnknownMethodsAndIgnoresUnknownNotifications() {
    client.start("{capabilities: {}}");
    assertThat(code(client.error("scurry/nothing", "{}"))).isEqualTo(-32601);
    client.tell("$/nothing", "{}");
    client.tell("$/cancelRequest", "{id: 1000}");
    client.tell("textDocument/didOpen", "{}");
    assertCarriesOn();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "null",
        "{}",
        "[]",
        "{textDocument: 5}",
        "{textDocument: {}}",
        "{textDocument: {uri: 'file:///no/such.nut'}}"
      })
  void refusesBadParameters(String params) {
    client.start("{capabilities: {}}");
    assertThat(code(client.error(SYMBOLS, params))).isEqualTo(-32602);
    assertCarriesOn();
  }

  @Test
  void refusesALinePastTheEndButClampsAColumn() {
    client.start("{capabilities: {}}");
    client.open(UNTITLED, "local a = 1");
    String request =
        "{textDocument: {uri: '" + UNTITLED + "'}, positions: [{line: %d, character: 99}]}";
    assertThat(code(client.error("textDocument/selectionRange", request.formatted(1))))
        .isEqualTo(-32602);
    assertThat(client.result("textDocument/selectionRange", request.formatted(0)).getAsJsonArray())
        .hasSize(1);
  }

  private void assertCarriesOn() {
    client.open(UNTITLED, "function alive() {}");
    assertThat(each(client.result(SYMBOLS, document(UNTITLED)), "name")).containsExactly("alive");
  }

  private static int code(JsonObject error) {
    return error.get("code").getAsInt();
  }
}
