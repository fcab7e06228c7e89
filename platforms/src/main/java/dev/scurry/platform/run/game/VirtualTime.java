package dev.scurry.platform.run.game;

import dev.scurry.runtime.Table;
import dev.scurry.vm.NativeBody.TailCall;

/** Makes the standard library tell virtual time, so that each run is the same. */
final class VirtualTime {
  /** Noon on 1 June 2025, UTC. */
  private static final long EPOCH = 1_748_779_200;

  /** A loop that waits for the clock has to see it move. */
  private static final double SECONDS_PER_LOOK = 0.000_1;

  private VirtualTime() {}

  /** Replaces those of the functions that the table has. */
  static void replaceIn(Table library, Game game) {
    if (game.platform.isNone()) {
      return;
    }
    if (library.get(game.vm.name("clock")) != null) {
      game.define(library, "clock", 0, "", arguments -> game.vm.numbers.real(look(game)));
    }
    if (library.get(game.vm.name("time")) != null) {
      game.define(library, "time", 0, "", arguments -> time(game));
    }
    Object date = library.get(game.vm.name("date"));
    if (date != null) {
      game.define(
          library,
          "date",
          0,
          "",
          arguments -> {
            Object moment = arguments.has(1) ? arguments.get(1) : time(game);
            return new TailCall(date, arguments.get(0), moment, (long) 'u');
          });
    }
  }

  private static Long time(Game game) {
    return EPOCH + (long) look(game);
  }

  private static double look(Game game) {
    game.clock.spend(SECONDS_PER_LOOK);
    return game.clock.now();
  }
}
