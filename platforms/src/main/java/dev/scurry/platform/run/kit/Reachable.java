package dev.scurry.platform.run.kit;

import dev.scurry.platform.run.game.Game;
import dev.scurry.runtime.Cell;
import dev.scurry.runtime.Closure;
import dev.scurry.runtime.HeapObject;
import dev.scurry.runtime.Instance;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The objects that a program has made, nearest first. A function that a user points at may live
 * anywhere: in an entity's scope, a table of events, or a local that a callback has captured.
 */
final class Reachable {
  /**
   * @param path the keys that lead to it, each after a dot
   * @param holder the table, class or instance that has it as a member, or else the root table
   */
  record Found(Object value, String path, Object holder) {}

  private static final int MAX_OBJECTS = 1_000_000;
  private static final int LONGEST_PATH = 300;

  private final List<Found> found = new ArrayList<>();
  private final Set<Object> seen = new HashSet<>();
  private final Table root;

  private Reachable(Table root) {
    this.root = root;
  }

  static List<Found> in(Game game, Table standInState) {
    Reachable walk = new Reachable(game.root());
    game.worlds.forEach(world -> walk.add(world.root, "", world.root));
    int done = walk.spread(0);
    walk.add(standInState, "", game.root());
    game.clock.waiting().forEach(timer -> walk.add(timer, "", game.root()));
    game.bodies.values().forEach(body -> walk.add(body, "", game.root()));
    walk.spread(done);
    return walk.found;
  }

  private int spread(int start) {
    int next = start;
    for (; next < found.size() && next < MAX_OBJECTS; next++) {
      open(found.get(next));
    }
    return next;
  }

  private void open(Found parent) {
    Object value = parent.value();
    if (value instanceof Table table) {
      for (int at = table.nextPosition(0); at != Table.ABSENT; at = table.nextPosition(at + 1)) {
        member(parent, table.keyAt(at), table.valueAt(at));
      }
      if (table.delegate() != null) {
        add(table.delegate(), parent.path(), table);
      }
    } else if (value instanceof SqClass type) {
      for (int at = type.nextPosition(0); at != Table.ABSENT; at = type.nextPosition(at + 1)) {
        member(parent, type.keyAt(at), type.value(type.memberAt(at)));
      }
    } else if (value instanceof Instance instance) {
      SqClass type = instance.owner;
      for (int at = type.nextPosition(0); at != Table.ABSENT; at = type.nextPosition(at + 1)) {
        if (type.memberAt(at).isField()) {
          member(parent, type.keyAt(at), instance.value(type.memberAt(at)));
        }
      }
      add(type, "", root);
      if (instance.hostData instanceof Table state) {
        add(state, "", root);
      }
    } else if (value instanceof SqArray array) {
      for (int i = 0; i < array.size(); i++) {
        add(array.get(i), "", root);
      }
    } else if (value instanceof Closure closure) {
      Cell[] cells = closure.captured;
      for (int i = 0; i < cells.length; i++) {
        add(cells[i].get(), "." + closure.prototype.debug.capturedNames().get(i), root);
      }
    }
  }

  private void member(Found parent, Object key, Object value) {
    String path = parent.path().length() > LONGEST_PATH ? "" : parent.path();
    boolean isNamed = value instanceof HeapObject && !(key instanceof HeapObject);
    add(value, isNamed ? path + "." + key : "", parent.value());
  }

  /** A function is listed under each of its names, as the first may not be the user's. */
  private void add(Object value, String path, Object holder) {
    if (value instanceof HeapObject
        && (seen.add(value) || (value instanceof Closure && holder != root))) {
      found.add(new Found(value, path, holder));
    }
  }
}
