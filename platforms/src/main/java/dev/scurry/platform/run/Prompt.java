package dev.scurry.platform.run;

import dev.scurry.runtime.Table;
import java.util.Objects;

/** What a user can have the game do from a prompt. A platform's stand-ins may add to it. */
final class Prompt {
  private Prompt() {}

  static Table commands(Game game) {
    Table commands = game.vm.newTable();
    game.define(
        commands,
        "advance",
        1,
        ". n",
        arguments -> {
          game.clock.sleep(((Number) arguments.get(1)).doubleValue());
          return game.vm.numbers.real(game.clock.now());
        });
    game.define(
        commands,
        "call",
        1,
        ". s",
        arguments -> new RequestedCall(game, arguments.string(1).toString()).make());
    game.vm.promptCommands = commands;
    return commands;
  }

  /** At the REPL nothing is the game's alone, so the commands can be a global. */
  static Table offerAsGlobal(Game game) {
    Table commands = Objects.requireNonNull(game.vm.promptCommands);
    game.root().put(game.vm.name("scurry"), commands);
    return commands;
  }
}
