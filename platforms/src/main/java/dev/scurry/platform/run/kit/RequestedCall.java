package dev.scurry.platform.run.kit;

import dev.scurry.platform.run.game.Game;
import dev.scurry.platform.run.kit.Reachable.Found;
import dev.scurry.runtime.Cell;
import dev.scurry.runtime.Closure;
import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.Prototype;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.Signature;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.stdlib.Loader;
import dev.scurry.text.SourceText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The call that a user asks for, such as {@code Bot.Think} or {@code OnHit(5)}. */
final class RequestedCall {
  private static final Pattern FORM =
      Pattern.compile("(?s)(::)?\\w+((\\.|::)\\w+)*\\s*(\\(.*\\))?");

  private final Kit kit;
  private final Game game;
  private final String written;
  private final String name;
  private final MissingArguments arguments;

  RequestedCall(Kit kit, String written) {
    this.kit = kit;
    game = kit.game;
    this.written = written.strip();
    name = nameIn(written);
    arguments = new MissingArguments(game);
  }

  /** The function's dotted name. */
  static String nameIn(String written) {
    String name = written.split("\\(", 2)[0].strip().replace("::", ".");
    return name.startsWith(".") ? name.substring(1) : name;
  }

  Object make() {
    if (!FORM.matcher(written).matches()) {
      throw refusal("it must be a name, or a name and its arguments");
    }
    List<Found> objects = Reachable.in(game, kit.shared);
    Found target = find(objects);
    Closure function = (Closure) target.value();
    List<Object> given = given();
    Signature signature = function.prototype.signature;
    if (!signature.isVariadic() && given.size() > signature.parameters().size()) {
      throw refusal("it takes at most " + signature.parameters().size() + " of these arguments");
    }
    Object[] passed = arguments.completed(function, lastName(), target.holder(), given);
    if (target.holder() instanceof SqClass type && function == type.constructor()) {
      return game.call(type, game.root(), passed);
    }
    Object self =
        target.holder() instanceof SqClass type ? instanceOf(type, objects) : target.holder();
    if (!kit.caller.isSet()) {
      return game.call(function, self, passed);
    }
    return game.call(
        kit.caller.function, game.root(), SqString.of(name), function, self, SqArray.wrap(passed));
  }

  private String lastName() {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** Of the functions with that last name, one in the file that was run, and by the whole path. */
  private Found find(List<Found> objects) {
    String last = lastName();
    return objects.stream()
        .filter(each -> each.value() instanceof Closure code && !code.prototype.chunk.isStandIn)
        .filter(
            each ->
                each.path().endsWith("." + last)
                    || last.equals(labelOf(((Closure) each.value()).prototype)))
        .filter(each -> isInFile(each) || each.path().endsWith("." + name))
        .min(
            Comparator.comparing((Found each) -> !isInFile(each))
                .thenComparing(each -> !each.path().endsWith("." + name))
                .thenComparing(each -> !each.path().endsWith("." + last)))
        .or(() -> unreferenced(last))
        .orElseThrow(() -> refusal("loading left no function of that name within reach"));
  }

  private ScriptError refusal(String reason) {
    return new ScriptError("cannot call '" + written + "': " + reason);
  }

  /** A local function that nothing kept can be made again, if it takes nothing from around it. */
  private Optional<Found> unreferenced(String last) {
    Closure main = game.scripts.main;
    if (main == null) {
      return Optional.empty();
    }
    return main.prototype.chunk.functions.stream()
        .filter(code -> code != main.prototype && last.equals(labelOf(code)))
        .filter(code -> code.captures.length == 0 && code.signature.defaultCount() == 0)
        .findFirst()
        .map(
            code ->
                new Found(
                    new Closure(code, new Cell[0], new Object[0], main.root), "", game.root()));
  }

  private static String labelOf(Prototype function) {
    String label = function.debug.label();
    return label.substring(Math.max(label.lastIndexOf('.'), label.lastIndexOf(':')) + 1);
  }

  private boolean isInFile(Found function) {
    return game.file.equals(((Closure) function.value()).prototype.chunk.path);
  }

  /** One that the program has made, or else a new one. */
  private Object instanceOf(SqClass type, List<Found> objects) {
    for (Found each : objects) {
      if (each.value() instanceof Instance instance && instance.owner.extendsOrIs(type)) {
        return instance;
      }
    }
    Instance instance = type.instantiate();
    game.world().answers.fillFields(instance);
    if (type.constructor() instanceof Closure constructor) {
      construct(instance, constructor);
    }
    return instance;
  }

  /**
   * The user asked for a method, so arguments of ours that the constructor refuses don't stop it.
   */
  private void construct(Instance instance, Closure constructor) {
    SqClass type = instance.owner;
    Object[] passed = arguments.completed(constructor, "constructor", type, List.of());
    if (passed.length == 0) {
      game.call(constructor, instance);
      return;
    }
    try {
      game.vm.currentThread().call(constructor, instance, passed);
    } catch (ScriptError failure) {
      game.narrator.note(
          "the constructor failed on stand-in arguments ("
              + failure.getMessage()
              + "), so the fields that it left null are stand-ins");
      for (int at = type.nextPosition(0); at != Table.ABSENT; at = type.nextPosition(at + 1)) {
        if (instance.get(type.keyAt(at)) == Null.NULL) {
          instance.set(type.keyAt(at), game.anything.make());
        }
      }
    }
  }

  private List<Object> given() {
    int open = written.indexOf('(');
    if (open < 0) {
      return List.of();
    }
    SourceText list =
        SourceText.of("return [" + written.substring(open + 1, written.length() - 1) + "]");
    Closure code =
        Loader.compile(game.vm.currentThread(), SqString.of("call"), list, null, null, false);
    List<Object> values = new ArrayList<>();
    if (game.call(code, game.root()) instanceof SqArray array) {
      for (int i = 0; i < array.size(); i++) {
        values.add(array.get(i));
      }
    }
    return values;
  }
}
