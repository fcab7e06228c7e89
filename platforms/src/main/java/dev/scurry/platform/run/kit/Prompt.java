package dev.scurry.platform.run.kit;

import dev.scurry.platform.run.game.Game;
import dev.scurry.runtime.Table;

/** What a user can have the game do from a prompt. A platform's stand-ins may add to it. */
final class Prompt {
  private Prompt() {}

  static Table commands(Kit kit) {
    Game game = kit.game;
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
    game.define(commands, "call", 1, ". s", arguments -> kit.call(arguments.string(1).toString()));
    game.vm.promptCommands = commands;
    return commands;
  }
}
