package dev.scurry.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.scurry.cli.setup.RunSetup;
import dev.scurry.dap.session.Adapter;
import dev.scurry.lsp.protocol.Server;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Does a little of everything, so that the JVM archives the classes that real use will load. */
final class Rehearsal {
  private static final String SCRIPT =
      """
      enum Side { LEFT, RIGHT }
      class Unit {
        hp = 1.5
        constructor(points = 1) { hp += points }
        function hits(...) { for (local i = 0; i < 3; i++) yield i }
      }
      local units = [Unit(2), Unit()], seen = { count = 0 }
      units.sort(@(a, b) a.hp <=> b.hp)
      foreach (hit in units[0].hits()) seen[hit] <- hit > 1 ? format("%d %g", hit, PI) : null
      while (seen.count < 100000 && !("x" in seen)) seen.count++
      switch (typeof seen) { case "table": print(split("a b", " ").len() + " " + sqrt(2)); break }
      try { newthread(function() { suspend(1) }).call(); seen.x } catch (error) { throw [error] }
      """;

  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    Main.execute("--help");
    Path folder = Files.createTempDirectory("scurry");
    Path script = Files.writeString(folder.resolve("rehearsal.nut"), SCRIPT);
    Path settings = Files.writeString(folder.resolve("scurry.json"), "{\"dialect\": \"auto\"}");
    Path neighbour = Files.writeString(folder.resolve("old.nut"), "return function() : (a) {}");
    String[] command = {"run", script.toString()};
    try {
      if (!Utf8Restart.isNeeded(command)) {
        Main.execute(command);
      }
      ScriptedClient editor = client("lsp.rehearsal", script);
      Server.serve(editor, editor.inbox());
      editor.checkFinished();
      ScriptedClient debugger = client("dap.rehearsal", script);
      Adapter.serve(debugger, debugger.inbox(), new RunSetup());
      debugger.checkFinished();
    } finally {
      for (Path made : List.of(script, settings, neighbour, folder)) {
        Files.delete(made);
      }
    }
  }

  private static ScriptedClient client(String resource, Path script) throws IOException {
    try (InputStream in = requireNonNull(Rehearsal.class.getResourceAsStream(resource))) {
      return new ScriptedClient(
          new String(in.readAllBytes(), UTF_8)
              .replace("$FOLDER", script.resolveSibling("").toUri().toString())
              .replace("$SCRIPT", script.toUri().toString())
              .replace("$TEXT", SCRIPT.replace("\"", "\\\"").replace("\n", "\\n")));
    }
  }
}
