package dev.scurry.platform.run.game;

import dev.scurry.platform.draft.Verdict;
import dev.scurry.runtime.Closure;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.vm.Arguments;
import dev.scurry.vm.Errors;
import dev.scurry.vm.Frame;
import dev.scurry.vm.debug.Evaluation;
import dev.scurry.vm.operations.AbsentSlots;
import dev.scurry.vm.operations.Slots;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Completes a partial API as the run goes: a name that is missing gets a stand-in, shaped by how
 * the scripts use it, unless it looks like a mistake. A run that misses no name pays nothing.
 */
public final class Learning implements AbsentSlots {
  private static final int MAX_NAMES_TOLD = 30;

  public final OpenObjects open;

  /** How the platform supplies a missing global, before it is learned. */
  public final Callback finder = new Callback();

  private final Game game;
  private final Lessons lessons;
  private final GuessedValues guesses;

  /** What each object has learned. These are not its slots, so scripts that test don't see them. */
  private final Map<Object, Table> learned = new WeakHashMap<>();

  private final Set<String> used = new LinkedHashSet<>();
  private @Nullable String doubt;
  private boolean isStopped;

  Learning(Game game, Lessons lessons) {
    this.game = game;
    this.lessons = lessons;
    guesses = game.guesses;
    open = new OpenObjects(game, guesses);
  }

  @Override
  public @Nullable Object get(Object self, Object key, boolean reachesRoot) {
    Table home = isAskedByStandIn() ? null : homeOf(self, key, reachesRoot);
    return home == null ? null : home.get(key);
  }

  @Override
  public boolean set(Object self, Object key, Object value, boolean reachesRoot) {
    Table home = isAskedByStandIn() ? null : homeOf(self, key, reachesRoot);
    if (home != null && self instanceof Table table && open.takesAnyKey(self)) {
      // As a slot of its own, it also reaches the tables that delegate to this one.
      table.put(key, value);
      return true;
    }
    return home != null && home.set(key, value);
  }

  /** Reads a member as a script would, for a stand-in's {@code _get} that passes an access on. */
  public Object memberForScript(Arguments arguments) {
    Object self = arguments.get(1);
    Object key = arguments.get(2);
    Object value = Slots.find(game.vm.currentThread(), self, key);
    Table home = value == null ? homeOf(self, key, false) : null;
    value = home == null ? value : home.get(key);
    if (value == null) {
      throw Errors.missingIndex(key);
    }
    return value;
  }

  /** A member of a value of unknown type. Its use may show what it is. */
  Object memberOfAnything(Object anything, Object key) {
    Object guess = key instanceof SqString ? guesses.memberOf(anything, key.toString()) : null;
    return guess != null ? guess : game.anything.make();
  }

  /** The result of a function that is declared to return {@code any}; null if use shows nothing. */
  @Nullable Object resultOf(String path, Object[] arguments) {
    return open.hasOpenGlobals() && !game.isCalledByStandIn()
        ? guesses.resultOf(path, arguments)
        : null;
  }

  /** From now on a missing name is an error, as tests expect. */
  public Object stop() {
    isStopped = true;
    return Null.NULL;
  }

  /** Says which names were learned. If the run failed, also why the last missing one wasn't. */
  public void tell(boolean hasFailed) {
    if (!used.isEmpty()) {
      String names = String.join(", ", used.stream().limit(MAX_NAMES_TOLD).toList());
      int more = used.size() - MAX_NAMES_TOLD;
      game.narrator.note(
          "undeclared, so guessed from their use: "
              + names
              + (more > 0 ? " and " + more + " more" : ""));
    }
    if (hasFailed && doubt != null) {
      game.narrator.note(doubt);
    }
  }

  /** The table that holds the stand-in for a missing slot; null if it is to stay missing. */
  private @Nullable Table homeOf(Object self, Object key, boolean reachesRoot) {
    Table root = game.root();
    boolean isGlobal = reachesRoot || self == root;
    String owner = open.nameOf(self);
    if (isStopped || (owner == null && !isGlobal)) {
      return null;
    }
    Evaluation evaluation = game.vm.hooks.evaluation();
    doubt = evaluation == null ? null : doubt;
    if (owner != null && holds(self, key)) {
      return learned.get(self);
    }
    if (isGlobal && holds(root, key)) {
      return learned.get(root);
    }
    // A hover must not shape a stand-in, and what else a debugger learns, a repeated run must too.
    if (evaluation != null && !evaluation.admitChange()) {
      return null;
    }
    if (isGlobal && key instanceof SqString name && find(name) instanceof Table home) {
      return home;
    }
    if (owner == null && !open.hasOpenGlobals()) {
      return null;
    }
    if (!(key instanceof SqString name)) {
      return owner != null && open.takesAnyKey(self) ? keep(self, key, game.anything.make()) : null;
    }
    return owner != null ? learnMember(self, owner, name, reachesRoot) : learnGlobal(root, name);
  }

  /** Gives a table that holds the name, if any does. It may run scripts, which a hover must not. */
  private Object find(SqString name) {
    return finder.isSet() && !game.vm.hooks.isEvaluating()
        ? game.vm.currentThread().call(finder.function, game.root(), name)
        : Null.NULL;
  }

  /** Learns a global although some script defines it. */
  public @Nullable Table guess(SqString key) {
    if (!open.hasOpenGlobals()) {
      return null;
    }
    String name = key.toString();
    Verdict verdict = lessons.everywhere(name).undefinedGlobal(name, knownGlobals());
    return learn(game.root(), key, name, verdict);
  }

  private @Nullable Table learnGlobal(Table root, SqString key) {
    String name = key.toString();
    return learn(root, key, name, lessons.everywhere(name).global(name, knownGlobals()));
  }

  private List<String> knownGlobals() {
    List<String> known = new ArrayList<>(OpenObjects.namesIn(game.root()));
    known.addAll(OpenObjects.namesIn(game.vm.constants));
    return known;
  }

  private @Nullable Table learnMember(
      Object self, String owner, SqString key, boolean reachesRoot) {
    String name = key.toString();
    List<String> known = new ArrayList<>(OpenObjects.namesIn(self));
    if (reachesRoot) {
      known.addAll(OpenObjects.namesIn(game.root()));
    }
    Verdict verdict = lessons.here().member(name, known);
    if (verdict instanceof Verdict.Doubted) {
      // The other scripts may confirm the spelling.
      verdict = lessons.everywhere(name).member(name, known);
    }
    if (verdict instanceof Verdict.Unneeded && open.takesAnyKey(self)) {
      return keep(self, key, game.anything.make());
    }
    return learn(self, key, owner + "." + name, verdict);
  }

  private @Nullable Table learn(Object self, SqString key, String path, Verdict verdict) {
    if (verdict instanceof Verdict.Learned found) {
      used.add(path);
      return keep(self, key, guesses.slot(path, found.usage()));
    }
    if (verdict instanceof Verdict.Doubted doubted) {
      doubt = "'" + key + "' got no stand-in: it " + doubted.reason();
    }
    return null;
  }

  private boolean holds(Object self, Object key) {
    Table slots = learned.get(self);
    return slots != null && slots.get(key) != null;
  }

  private @Nullable Table keep(Object self, Object key, Object value) {
    if (key == Null.NULL) {
      return null;
    }
    Table slots = learned.computeIfAbsent(self, unused -> game.vm.newTable());
    slots.put(key, value);
    return slots;
  }

  private boolean isAskedByStandIn() {
    Frame frame = game.vm.currentThread().frameAt(0);
    return frame != null
        && frame.function() instanceof Closure code
        && code.prototype.chunk.isStandIn;
  }
}
