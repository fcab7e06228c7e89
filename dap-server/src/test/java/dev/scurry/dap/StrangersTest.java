package dev.scurry.dap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scurry.api.Squirrel;
import java.io.IOException;
import java.net.Socket;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What is not the protocol gets no further than its first line. The port is the test's own. */
@Timeout(120)
class StrangersTest extends Editor {
  private static final String INITIALIZE =
      Wire.framed("{\"seq\": 1, \"type\": \"request\", \"command\": \"initialize\"}");

  private final Squirrel vm = Squirrel.open();
  private DebugServer server;

  @BeforeEach
  void listen() throws IOException {
    server = DebugServer.listen(vm, 0);
  }

  @AfterEach
  void stopListening() {
    vanish();
    server.close();
  }

  static List<String> openings() {
    return List.of(
        "POST / HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Type: text/plain\r\n",
        "POST / HTTP/1.1\r\nContent-Length: 2\r\n\r\n{}",
        "Origin: null\r\n",
        "\r\n",
        "Content-Length: many\r\n\r\n",
        "Content-Length: -1\r\n\r\n",
        "Content-Length: 999999999\r\n\r\n",
        "Content-Length: 99999999999999999999\r\n\r\n",
        "Content-Length: 2\r\n",
        "x".repeat(1_000));
  }

  @ParameterizedTest
  @MethodSource("openings")
  void hangsUpWithoutAWordAndServesTheNextClient(String opening) throws IOException {
    try (Socket stranger = new Socket(server.address().getAddress(), server.address().getPort())) {
      stranger.setSoTimeout(60_000);
      stranger.getOutputStream().write((opening + INITIALIZE).getBytes(UTF_8));
      assertThat(stranger.getInputStream().read()).isEqualTo(-1);
    }
    attach();
  }

  @Test
  void endsASessionThatTurnsToGarbageAndFreesTheVm() {
    attach();
    wire.sendBytes("GET / HTTP/1.1\r\n");
    assertThatThrownBy(() -> wire.event("terminated")).hasMessageContaining("never came");
    vanish();
    attach();
  }

  @Test
  void acceptsAContentType() {
    wire = Wire.toPort(server.address().getPort());
    wire.sendBytes("Content-Type: application/vscode-jsonrpc; charset=utf-8\r\n" + INITIALIZE);
    assertThat(wire.response(1).is("success")).isTrue();
  }

  private void attach() {
    initialize(Wire.toPort(server.address().getPort()));
    wire.ask("attach");
  }
}
