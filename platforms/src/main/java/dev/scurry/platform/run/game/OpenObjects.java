package dev.scurry.platform.run.game;

import dev.scurry.platform.declared.Declared.Owner;
import dev.scurry.platform.doc.DocComment;
import dev.scurry.runtime.Instance;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Knows which objects may have more members than they show. */
public final class OpenObjects {
  private final Game game;
  private final GuessedValues guesses;

  /** The tables and arrays that stand-ins have opened, each with what to call it. */
  private final Map<Object, String> opened = new WeakHashMap<>();

  private @Nullable Boolean hasOpenGlobals;

  OpenObjects(Game game, GuessedValues guesses) {
    this.game = game;
    this.guesses = guesses;
  }

  /**
   * Opens a table or array whose content is unknown. Opening the root table makes the API partial.
   */
  public Object add(Object container, String name) {
    if (container == game.root()) {
      hasOpenGlobals = true;
    } else {
      opened.put(container, name);
    }
    return container;
  }

  /** Whether the platform, or one of the declaration files as a whole, is partial. */
  boolean hasOpenGlobals() {
    if (hasOpenGlobals == null) {
      hasOpenGlobals =
          (!game.platform.isNone() && game.platform.isPartial())
              || game.world().api.globals.values().stream()
                  .map(declared -> declared.node().tree())
                  .distinct()
                  .anyMatch(file -> DocComment.isPartialFile(file.root()));
    }
    return hasOpenGlobals;
  }

  /** The name of the open object that a value is, extends or delegates to; null if none. */
  @Nullable String nameOf(Object value) {
    for (Object link : chainOf(value)) {
      Owner owner = game.world().originOf(link);
      if (owner != null && isPartial(owner.node())) {
        return owner.path();
      }
      if (link instanceof SqClass type && guesses.isGuessed(type)) {
        return type.typeTag instanceof StandIn mark ? mark.className() : null;
      }
      if (opened.containsKey(link)) {
        return opened.get(link);
      }
    }
    return opened.get(value);
  }

  /** Whether even a key that is computed gets a stand-in. */
  boolean takesAnyKey(Object value) {
    return opened.containsKey(value) || (value instanceof SqClass type && guesses.isGuessed(type));
  }

  /** The names that a value has, with those of its delegates. */
  static List<String> namesIn(Object value) {
    List<Object> keys = new ArrayList<>();
    for (Object link : chainOf(value)) {
      if (link instanceof Table table) {
        for (int at = table.nextPosition(0); at != Table.ABSENT; at = table.nextPosition(at + 1)) {
          keys.add(table.keyAt(at));
        }
      } else if (link instanceof SqClass type) {
        for (int at = type.nextPosition(0); at != Table.ABSENT; at = type.nextPosition(at + 1)) {
          keys.add(type.keyAt(at));
        }
      }
    }
    return keys.stream().filter(SqString.class::isInstance).map(Object::toString).toList();
  }

  private static List<Object> chainOf(Object value) {
    List<Object> chain = new ArrayList<>();
    Object link = value instanceof Instance instance ? instance.owner : value;
    while (link instanceof Table || link instanceof SqClass) {
      chain.add(link);
      link = link instanceof Table table ? table.delegate() : ((SqClass) link).base;
    }
    return chain;
  }

  private static boolean isPartial(Node owner) {
    return DocComment.hasTag(owner, "partial") || DocComment.isPartialFile(owner.tree().root());
  }
}
