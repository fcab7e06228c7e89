package dev.scurry.lsp.protocol;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a server of its own and an empty folder. */
abstract class ServerTest {
  static final String UNTITLED = "untitled:Untitled-1";

  @TempDir Path folder;
  TestClient client;

  @BeforeEach
  void connect() throws IOException {
    client = new TestClient();
  }

  @AfterEach
  void disconnect() throws IOException {
    client.close();
  }

  String uri(String path) {
    return TestClient.uri(folder.resolve(path));
  }

  static String document(String uri) {
    return "{textDocument: {uri: '" + uri + "'}}";
  }
}
