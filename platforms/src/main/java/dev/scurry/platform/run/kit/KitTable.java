package dev.scurry.platform.run.kit;

import dev.scurry.platform.run.game.Game;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.vm.Arguments;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The table that stand-in scripts know as {@code scurry}, for the parts of the kit to fill. */
record KitTable(Game game, Table table) {
  /** Java's null is Squirrel's, and its string is too. */
  void put(String name, @Nullable Object value) {
    table.put(game.vm.name(name), valueOf(value));
  }

  /** The parameters are those of {@link Game#define}, and the result is as for {@link #put}. */
  void function(
      String name, int required, String mask, Function<Arguments, @Nullable Object> body) {
    game.define(table, name, required, mask, arguments -> valueOf(body.apply(arguments)));
  }

  /** A function of one argument that returns nothing. */
  void action(String name, String mask, Consumer<Arguments> action) {
    function(
        name,
        1,
        mask,
        arguments -> {
          action.accept(arguments);
          return null;
        });
  }

  static Object valueOf(@Nullable Object value) {
    return value instanceof String text
        ? SqString.of(text)
        : Objects.requireNonNullElse(value, Null.NULL);
  }

  static String text(Arguments arguments, int index) {
    return arguments.string(index).toString();
  }
}
