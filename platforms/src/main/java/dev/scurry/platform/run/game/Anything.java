package dev.scurry.platform.run.game;

import dev.scurry.runtime.Null;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.vm.Arguments;
import dev.scurry.vm.operations.Wildcards;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * The value of an unknown type: an empty table that has every member, can be called, and is the
 * neutral operand of any sum. Where only a number or a string will do, it passes for one.
 */
public final class Anything {
  private static final SqString MARK = SqString.of("stands in for anything");

  private final Game game;
  private final Table delegate;

  /** The members that each has been asked for. They are no slots, so it still looks empty. */
  private final Map<Object, Table> members = new WeakHashMap<>();

  Anything(Game game) {
    this.game = game;
    delegate = game.vm.newTable();
    delegate.put(MARK, true);
    game.vm.wildcards.delegate = delegate;
    game.define(delegate, "_get", 1, "", this::member);
    game.define(delegate, "_set", 2, "", Anything::store);
    game.define(delegate, "_call", 0, "", arguments -> make());
    game.define(delegate, "_cmp", 0, "", arguments -> 0L);
    game.define(delegate, "_unm", 0, "", arguments -> -1L);
    game.define(delegate, "_tostring", 0, "", arguments -> Wildcards.TEXT);
    game.define(delegate, "tointeger", 0, "", arguments -> 1L);
    game.define(delegate, "tofloat", 0, "", arguments -> game.vm.numbers.real(1));
    for (String operator : List.of("_add", "_sub", "_mul", "_div", "_modulo")) {
      game.define(delegate, operator, 1, "", arguments -> arguments.get(1));
    }
  }

  public static boolean isOne(Object value) {
    return value instanceof Table table
        && table.delegate() != null
        && table.delegate().get(MARK) != null;
  }

  public Table make() {
    Table anything = game.vm.newTable();
    anything.setDelegate(delegate);
    return anything;
  }

  private Object member(Arguments arguments) {
    Object key = arguments.get(1) == Null.NULL ? MARK : arguments.get(1);
    Table known = members.computeIfAbsent(arguments.get(0), unused -> game.vm.newTable());
    Object member = known.get(key);
    if (member == null) {
      member = game.learning.memberOfAnything(arguments.get(0), key);
      known.put(key, member);
    }
    return member;
  }

  private static Object store(Arguments arguments) {
    if (arguments.get(0) instanceof Table table && arguments.get(1) != Null.NULL) {
      table.put(arguments.get(1), arguments.get(2));
    }
    return Null.NULL;
  }
}
