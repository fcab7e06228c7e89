package dev.scurry.vm.translator;

import dev.scurry.runtime.Closure;
import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.Numbers;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.runtime.Type;
import dev.scurry.vm.Frame;
import dev.scurry.vm.NativeFunction;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.Vm;
import dev.scurry.vm.classfile.Reflection;
import dev.scurry.vm.fast.Operand;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Picks, among the fast paths of one name, the narrowest that takes the types that were seen. */
final class PathChoice {
  static final int INTEGER = Type.INTEGER.bit();
  static final int FLOAT = Type.FLOAT.bit();

  /** What a fast path may ask for ahead of its inputs. */
  private static final Set<Class<?>> CONTEXT =
      Set.of(SqThread.class, Frame.class, Vm.class, Numbers.class);

  private static final Map<Class<?>, Type> TYPES =
      Map.ofEntries(
          Map.entry(long.class, Type.INTEGER),
          Map.entry(float.class, Type.FLOAT),
          Map.entry(Null.class, Type.NULL),
          Map.entry(Boolean.class, Type.BOOL),
          Map.entry(SqString.class, Type.STRING),
          Map.entry(Table.class, Type.TABLE),
          Map.entry(SqArray.class, Type.ARRAY),
          Map.entry(Closure.class, Type.CLOSURE),
          Map.entry(NativeFunction.class, Type.NATIVE_FUNCTION),
          Map.entry(SqClass.class, Type.CLASS),
          Map.entry(Instance.class, Type.INSTANCE));

  // How well a parameter takes an operand.
  private static final int UNFIT = -100;
  private static final int ANY = 0;
  private static final int CONVERTED = 1;
  private static final int EXACT = 2;

  private PathChoice() {}

  /** Each input is an {@link Operand}, or else is passed as it is. */
  static @Nullable Method choose(
      Emitter emitter, int pc, Class<?> owner, String name, Object... inputs) {
    Method best = null;
    int bestFit = -1;
    for (Method method : Reflection.overloads(owner, name)) {
      Class<?>[] parameters = method.getParameterTypes();
      int first = contextCount(parameters);
      int fit = parameters.length - first == inputs.length ? 0 : UNFIT;
      for (int i = 0; i < inputs.length && fit >= 0; i++) {
        if (inputs[i] instanceof Operand operand) {
          int seen = emitter.feedback.types(pc, operand.ordinal());
          fit += fit(parameters[first + i], seen, emitter.vm.numbers);
        }
      }
      if (fit > bestFit) {
        best = method;
        bestFit = fit;
      }
    }
    return best;
  }

  private static int contextCount(Class<?>[] parameters) {
    int count = 0;
    while (count < parameters.length && CONTEXT.contains(parameters[count])) {
      count++;
    }
    return count;
  }

  private static int fit(Class<?> parameter, int seen, Numbers numbers) {
    Type type = TYPES.get(parameter);
    if (type == null) {
      return ANY;
    }
    if (seen == type.bit()) {
      return EXACT;
    }
    return type == Type.FLOAT && seen == INTEGER && !numbers.areFloat64 ? CONVERTED : UNFIT;
  }
}
