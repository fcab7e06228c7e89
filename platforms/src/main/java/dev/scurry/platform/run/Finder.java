package dev.scurry.platform.run;

import static dev.scurry.platform.run.KitTable.text;

import dev.scurry.platform.draft.Names;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.SqString;
import dev.scurry.vm.Arguments;

/** The part of the kit with which a platform supplies a missing global, before it is learned. */
final class Finder {
  private final Game game;

  /** The platform's function, or Squirrel's null. */
  private Object function = Null.NULL;

  Finder(Game game) {
    this.game = game;
  }

  void addTo(KitTable kit) {
    kit.function("onMissing", 1, ". c", this::replace);
    kit.function("guess", 1, ". s", given -> game.learning.guess(given.string(1)));
    kit.function("isSlip", 2, ". s s", given -> Names.isTypo(text(given, 1), text(given, 2)));
  }

  /** Gives a table that holds the name, if any does. It may run scripts, which a hover must not. */
  Object ask(SqString name) {
    return function == Null.NULL || game.vm.hooks.isEvaluating()
        ? Null.NULL
        : game.vm.currentThread().call(function, game.root(), name);
  }

  private Object replace(Arguments arguments) {
    Object before = function;
    function = arguments.get(1);
    return before;
  }
}
