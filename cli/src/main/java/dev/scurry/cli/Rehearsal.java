package dev.scurry.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.scurry.cli.process.Utf8Restart;
import dev.scurry.cli.setup.RunSetup;
import dev.scurry.dap.session.Adapter;
import dev.scurry.lsp.protocol.Server;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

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

  /** It shows its platform, and has the slips that make the checks look further. */
  private static final String MOD =
      """
      /** @param {CTFPlayer} player */
      function Reward(player) { player.SetHealth(player.GetHealth() + 25) }
      ::Mod <- { scores = {}, log = [], function note(text) { this.log.append(text) } }
      class Bot { target = null; function aim(at) { if (at != null) target = at; return this } }
      class Scout extends Bot { function aim(at) { return base.aim(at).target } }
      foreach (key, value in Constants.ETFCond) getroottable()[key] <- value
      function OnGameEvent_player_death(params) {
        local killer = GetPlayerFromUserID(params.attacker)
        if (killer == null || !killer.IsValid()) return
        Reward(killer)
        killer.AddCondEx(Constants.ETFCond.TF_COND_SPEED_BOOST, 3.0, null)
        Mod.note(NetProps.GetPropString(killer, "m_szNetname"))
        Mod.scores[killer] <- Scout().aim(Entities.FindByClassname(null, "player"))
        ClientPrint(null, Constants.EHudNotify.HUD_PRINTTALK, format("collects %d", Mod.log.len()))
      }
      function Unused() { IncludeScript("other"); Mod.notte(Rewardd(1)); Bot().aim() }
      __CollectGameEventCallbacks(this)
      """;

  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    Main.execute("--help");
    Path folder = Files.createTempDirectory("scurry");
    try {
      rehearseScript(folder.resolve("plain"));
      rehearseMod(folder.resolve("game"));
    } finally {
      try (Stream<Path> made = Files.walk(folder)) {
        for (Path path : made.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }

  private static void rehearseScript(Path folder) throws IOException {
    Path script = write(folder.resolve("rehearsal.nut"), SCRIPT);
    write(folder.resolve("scurry.json"), "{\"dialect\": \"auto\"}");
    write(folder.resolve("old.nut"), "return function() : (a) {}");
    execute("run", script.toString());
    edit(client("lsp.rehearsal", folder, script));
    ScriptedClient debugger = client("dap.rehearsal", folder, script);
    Adapter.serve(debugger, debugger.inbox(), new RunSetup());
    debugger.checkFinished();
  }

  private static void rehearseMod(Path folder) throws IOException {
    Path script = write(folder.resolve("scripts/vscripts/mod.nut"), MOD);
    execute("run", "--platform", "auto", script.toString());
    execute("check", folder.toString());
    edit(client("mod.rehearsal", folder, script));
  }

  private static void execute(String... command) {
    if (!Utf8Restart.isNeeded(command)) {
      Main.execute(command);
    }
  }

  private static void edit(ScriptedClient editor) throws IOException {
    Server.serve(editor, editor.inbox());
    editor.checkFinished();
  }

  private static Path write(Path file, String text) throws IOException {
    Files.createDirectories(requireNonNull(file.getParent()));
    return Files.writeString(file, text);
  }

  private static ScriptedClient client(String resource, Path folder, Path script)
      throws IOException {
    try (InputStream in = requireNonNull(Rehearsal.class.getResourceAsStream(resource))) {
      return new ScriptedClient(
          new String(in.readAllBytes(), UTF_8)
              .replace("$FOLDER", folder.toUri().toString())
              .replace("$SCRIPT", script.toUri().toString())
              .replace(
                  "$TEXT", Files.readString(script).replace("\"", "\\\"").replace("\n", "\\n")));
    }
  }
}
