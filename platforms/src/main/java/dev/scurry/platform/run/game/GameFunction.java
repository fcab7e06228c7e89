package dev.scurry.platform.run.game;

import dev.scurry.platform.declared.Declared.Routine;
import dev.scurry.platform.declared.Overload;
import dev.scurry.platform.declared.Overload.Parameter;
import dev.scurry.platform.doc.DocType;
import dev.scurry.runtime.Closure;
import dev.scurry.runtime.HeapObject;
import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.Signature;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Type;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.vm.Arguments;
import dev.scurry.vm.NativeBody;
import dev.scurry.vm.NativeFunction;
import dev.scurry.vm.ParameterCheck;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The stand-in of one declared function: it checks the call, and then runs a body or answers. */
final class GameFunction implements NativeBody {
  /** So many calls in one turn look like a loop that waits for another answer. */
  static final int PATIENCE = 1_000;

  private final World world;
  private final Routine routine;
  private final Set<Object> earlierAnswers = Collections.newSetFromMap(new WeakHashMap<>());

  /** Read at the first call, as most of an API is never called. */
  private @Nullable List<Overload> overloads;

  private long turn;
  private int callsThisTurn;

  private GameFunction(World world, Routine routine) {
    this.world = world;
    this.routine = routine;
  }

  static NativeFunction of(World world, Routine routine) {
    String name = routine.path().substring(routine.path().lastIndexOf('.') + 1);
    return new NativeFunction(
        SqString.of(name), ParameterCheck.NONE, new GameFunction(world, routine));
  }

  @Override
  public Object call(Arguments arguments) {
    Game game = world.game;
    Object self = arguments.get(0);
    Object[] passed = arguments.from(1);
    if (!game.isCalledByStandIn()) {
      game.narrator.called(routine.path(), passed);
      game.clock.spend(game.platform.pace().secondsPerCall());
    }
    Overload overload = fitting(passed);
    if (self instanceof Instance instance && routine.path().endsWith(".constructor")) {
      world.answers.fillFields(instance);
    }
    Object body = game.bodies.get(routine.path());
    return body != null
        ? new TailCall(body, self, suited(body, overload, passed))
        : answer(overload, self, passed);
  }

  private Overload fitting(Object[] passed) {
    if (overloads == null) {
      overloads = routine.overloads().stream().map(Overload::of).toList();
    }
    ScriptError refusal = null;
    for (Overload overload : overloads) {
      if (overload.takes(passed.length)) {
        int wrong = firstWrong(overload, passed);
        if (wrong < 0) {
          return overload;
        }
        refusal = refusal != null ? refusal : wrongType(overload, wrong, passed[wrong]);
      }
    }
    throw refusal != null ? refusal : wrongCount(overloads, passed.length);
  }

  private int firstWrong(Overload overload, Object[] passed) {
    for (int i = 0; i < Math.min(passed.length, overload.parameters().size()); i++) {
      Parameter parameter = overload.parameters().get(i);
      boolean isLeftOut = passed[i] == Null.NULL && Literal.isNull(parameter.defaultValue());
      if (!isLeftOut && !world.typeTest.accepts(parameter.type(), passed[i])) {
        return i;
      }
    }
    return -1;
  }

  private ScriptError wrongType(Overload overload, int index, Object value) {
    Parameter parameter = overload.parameters().get(index);
    return new ScriptError(
        "parameter %d has an invalid type '%s' ; expected: '%s' (%s of %s)"
            .formatted(
                index + 1, Type.of(value), parameter.type(), parameter.name(), routine.path()));
  }

  private ScriptError wrongCount(List<Overload> all, int count) {
    List<String> counts =
        all.stream()
            .map(
                each -> {
                  int most = each.parameters().size();
                  String range = most > each.required() ? " to " + most : "";
                  return each.required() + (each.isVariadic() ? " or more" : range);
                })
            .distinct()
            .toList();
    return new ScriptError(
        "wrong number of parameters (%d passed, %s takes %s)"
            .formatted(count, routine.path(), String.join(" or ", counts)));
  }

  /** A body may leave out the last parameters, and needs no default values of its own. */
  private Object[] suited(Object body, Overload overload, Object[] passed) {
    if (!(body instanceof Closure closure)) {
      return passed;
    }
    Signature signature = closure.prototype.signature;
    int most = signature.isVariadic() ? passed.length : signature.parameters().size();
    int least = signature.parameters().size() - signature.defaultCount();
    int count = Math.max(least, Math.min(passed.length, most));
    Object[] suited = count == passed.length ? passed : Arrays.copyOf(passed, count);
    for (int i = passed.length; i < count; i++) {
      Expr value =
          i < overload.parameters().size() ? overload.parameters().get(i).defaultValue() : null;
      suited[i] = value == null ? Null.NULL : Literal.valueOf(value, world);
    }
    return definite(suited, overload);
  }

  /** A body computes with its arguments, so a stand-in for anything becomes one of their type. */
  private Object[] definite(Object[] arguments, Overload overload) {
    for (int i = 0; i < Math.min(arguments.length, overload.parameters().size()); i++) {
      DocType type = overload.parameters().get(i).type();
      if (Anything.isOne(arguments[i]) && !type.equals(DocType.Name.ANY)) {
        arguments[i] = world.answers.of(type);
      }
    }
    return arguments;
  }

  /** A plausible result, such that a search or a wait comes to an end. */
  private Object answer(Overload overload, Object self, Object[] passed) {
    DocType type = overload.result();
    Object guess =
        type.equals(DocType.Name.ANY) ? world.game.learning.resultOf(routine.path(), passed) : null;
    if (guess != null && !Anything.isOne(guess)) {
      return guess;
    }
    callsThisTurn = turn == world.game.clock.turn() ? callsThisTurn + 1 : 1;
    turn = world.game.clock.turn();
    boolean isWornOut = callsThisTurn % PATIENCE == 0;
    boolean mayEnd =
        type.alternatives().contains(DocType.Name.NULL) || type.equals(DocType.Name.ANY);
    if (mayEnd && (isWornOut || followsOn(self, passed))) {
      return Null.NULL;
    }
    Object answer = world.answers.ofCall(overload, self, passed);
    if (mayEnd && answer instanceof HeapObject) {
      earlierAnswers.add(answer);
    }
    return isWornOut && answer instanceof Boolean plain ? !plain : answer;
  }

  /** Whether the call asks for what comes after an earlier answer. */
  private boolean followsOn(Object self, Object[] passed) {
    return earlierAnswers.contains(self)
        || Arrays.stream(passed).anyMatch(earlierAnswers::contains);
  }
}
