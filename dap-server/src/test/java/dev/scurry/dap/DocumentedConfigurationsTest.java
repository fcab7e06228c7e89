package dev.scurry.dap;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each configuration in the manual works as it is pasted, and VS Code knows all that it says. */
@Timeout(300)
class DocumentedConfigurationsTest extends Editor {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final Path DUNGEON = ROOT.resolve("testdata/examples/dungeon");

  static List<Json> configurations() {
    return Pattern.compile("(?s)```json\n(.*?)```")
        .matcher(read(ROOT.resolve("docs/debugging.md")))
        .results()
        .map(
            block ->
                block
                    .group(1)
                    .replace("${file}", "${workspaceFolder}/trap.nut")
                    .replace("${workspaceFolder}", DUNGEON.toString().replace('\\', '/')))
        .flatMap(text -> new Json(JsonParser.parseString(text)).list("configurations").stream())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("configurations")
  void usesOnlyWhatTheExtensionDeclaresForBothTypes(Json configuration) {
    List<Json> debuggers =
        new Json(JsonParser.parseString(read(ROOT.resolve("vscode-extension/package.json"))))
            .list("contributes.debuggers");
    assertThat(debuggers)
        .map(each -> each.text("type"))
        .contains(configuration.text("type"), "squirrel");
    assertThat(debuggers)
        .map(each -> each.at("configurationAttributes"))
        .containsOnly(debuggers.get(0).at("configurationAttributes"));
    Set<String> known =
        new HashSet<>(
            namesIn(
                debuggers
                    .get(0)
                    .at(
                        "configurationAttributes."
                            + configuration.text("request")
                            + ".properties")));
    known.addAll(List.of("type", "request", "name"));
    assertThat(namesIn(configuration)).isSubsetOf(known);
  }

  @ParameterizedTest
  @MethodSource("configurations")
  void reachesABreakpoint(Json configuration) throws IOException {
    Path trap = DUNGEON.resolve("trap.nut");
    int line =
        1 + read(trap).lines().map(String::strip).toList().indexOf("player.hurt(TRAP_DAMAGE)");
    initialize(Wire.toAdapter(), "supportsRunInTerminalRequest", true);
    setBreakpoints(trap, Json.of("line", line, "condition", "player.name == \"Rowan\""));
    try (FakeGame game = new FakeGame(0).run()) {
      boolean attaches = configuration.text("request").equals("attach");
      JsonObject attributes = configuration.element().getAsJsonObject();
      if (attaches) {
        attributes.addProperty("port", game.port());
      }
      wire.ask(
          configuration.text("request"),
          attributes.entrySet().stream()
              .flatMap(each -> Stream.of(each.getKey(), each.getValue()))
              .toArray());
      start();
      if (attaches) {
        game.reach("trap.nut", line);
      } else if (attributes.has("console")) {
        TerminalTest.startTerminal(wire);
      }
      stop = wire.event("stopped").at("body");
      assertThat(frames().get(0).text("source.path") + ":" + frames().get(0).text("line"))
          .isEqualTo(trap + ":" + line);
    }
  }

  private static Set<String> namesIn(Json object) {
    return object.element().getAsJsonObject().keySet();
  }
}
