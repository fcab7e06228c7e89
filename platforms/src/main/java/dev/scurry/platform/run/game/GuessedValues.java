package dev.scurry.platform.run.game;

import dev.scurry.platform.doc.DocType;
import dev.scurry.platform.draft.NameHints;
import dev.scurry.platform.draft.Usage;
import dev.scurry.platform.draft.Usage.Form;
import dev.scurry.runtime.Metamethod;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.vm.Arguments;
import dev.scurry.vm.NativeBody;
import dev.scurry.vm.NativeFunction;
import dev.scurry.vm.ParameterCheck;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Makes stand-ins for undeclared names, to suit what scripts do with them. */
public final class GuessedValues {
  private final Game game;
  private final Lessons lessons;

  /** What the listing of calls knows an object as. */
  private final Map<Object, String> paths = new WeakHashMap<>();

  private final Set<SqClass> classes = Collections.newSetFromMap(new WeakHashMap<>());
  private final Map<Usage, Integer> callCounts = new WeakHashMap<>();

  GuessedValues(Game game, Lessons lessons) {
    this.game = game;
    this.lessons = lessons;
  }

  boolean isGuessed(SqClass type) {
    return classes.contains(type);
  }

  /** A member of a value of unknown type; null if the running script shows nothing of it. */
  @Nullable Object memberOf(Object anything, String name) {
    Usage usage = lessons.here().usageOf(name);
    boolean isTelling = usage.form() != Form.UNKNOWN || NameHints.isConstant(name);
    return isTelling ? slot(paths.getOrDefault(anything, "stand-in") + "." + name, usage) : null;
  }

  /** The value of a global or a member. */
  Object slot(String path, Usage usage) {
    String name = lastName(path);
    return switch (usage.form()) {
      case CLASS -> newClass(path);
      case FUNCTION ->
          new NativeFunction(
              SqString.of(name),
              ParameterCheck.NONE,
              arguments -> {
                listed(path, arguments);
                return resultOf(path, arguments.from(1));
              });
      case UNKNOWN -> NameHints.isConstant(name) && !usage.isIndexed() ? 1L : value(path, usage);
      default -> value(path, usage);
    };
  }

  /**
   * An argument for a function of the user's. It has what the function takes from it, so that loops
   * run once and tests such as {@code "id" in event} hold.
   */
  public Object argument(String path, Usage usage) {
    Usage element = usage.element();
    if (usage.form() == Form.ARRAY && element != null) {
      return game.learning.open.add(SqArray.wrap(argument(path, element)), path);
    }
    Object value = usage.form() == Form.FUNCTION ? slot(path, usage) : value(path, usage);
    if (value instanceof Table object) {
      usage
          .members()
          .forEach((name, use) -> object.put(game.vm.name(name), argument(path + "." + name, use)));
    }
    return value;
  }

  private Object value(String path, Usage usage) {
    Usage element = usage.element();
    return switch (usage.form()) {
      case INTEGER -> plain("integer");
      case FLOAT -> plain("float");
      case STRING -> plain("string");
      case BOOL -> plain("bool");
      case ARRAY -> {
        SqArray array =
            element != null && usage.isIndexed()
                ? SqArray.wrap(value(path, element))
                : new SqArray(0);
        // Other scripts may take more from it than this one shows.
        yield game.learning.open.add(array, path);
      }
      case CLASS -> newClass(path);
      case FUNCTION, OBJECT, UNKNOWN -> {
        Table anything = game.anything.make();
        paths.put(anything, path);
        yield anything;
      }
    };
  }

  private Object plain(String type) {
    return game.world().answers.of(new DocType.Name(type));
  }

  private SqClass newClass(String path) {
    SqClass type = new SqClass(game.vm.dialect, null);
    type.typeTag = new StandIn(path);
    NativeBody constructor = arguments -> listed(path + ".constructor", arguments);
    type.define(game.vm.dialect, game.vm.name("constructor"), function(constructor), false);
    for (String operator : new String[] {"_add", "_sub", "_mul", "_div"}) {
      type.define(game.vm.dialect, game.vm.name(operator), function(all -> all.get(0)), false);
    }
    SqString label = SqString.of("(stand-in " + path + ")");
    type.define(game.vm.dialect, Metamethod.TO_STRING.key(), function(all -> label), false);
    classes.add(type);
    return type;
  }

  private static NativeFunction function(NativeBody body) {
    return new NativeFunction(null, ParameterCheck.NONE, body);
  }

  private Object listed(String path, Arguments arguments) {
    game.narrator.called(path, arguments.from(1));
    game.clock.spend(game.platform.pace().secondsPerCall());
    return Null.NULL;
  }

  /** Answers a call as the line that makes it needs, and lets searches and waits end. */
  Object resultOf(String path, Object[] arguments) {
    Usage usage = lessons.atThisLine(lastName(path));
    Usage result = usage.result();
    if (result == null) {
      return game.anything.make();
    }
    boolean isWornOut = isWornOut(usage);
    String source = path + "()";
    boolean followsOn = Arrays.stream(arguments).anyMatch(each -> source.equals(paths.get(each)));
    if (result.mayBeNull() && (isWornOut || followsOn)) {
      return Null.NULL;
    }
    Object answer = value(source, result);
    return isWornOut && answer instanceof Boolean plain ? !plain : answer;
  }

  private static String lastName(String path) {
    return path.substring(path.lastIndexOf('.') + 1);
  }

  /** Counted by the line, as a loop may make its receiver, and so its function, afresh. */
  private boolean isWornOut(Usage line) {
    return callCounts.merge(line, 1, Integer::sum) % GameFunction.PATIENCE == 0;
  }
}
