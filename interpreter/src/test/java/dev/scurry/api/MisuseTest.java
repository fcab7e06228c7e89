package dev.scurry.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Applies the stack's operations at random, to hold them to the failures that they promise. */
class MisuseTest extends WithVm {
  private static final String[] SAMPLES = {
    "null",
    "1",
    "-2.5",
    "\"a\"",
    "{a = 1}",
    "[1, 2]",
    "@(...) 1",
    "type",
    "class { a = 1 }",
    "(class { a = 1 })()",
    "(function() { yield 1 })()",
    "newthread(@() 1)",
    "[].weakref()"
  };

  private final Random random = new Random(4);

  @Test
  void aMistakeLeavesTheStackAsItWas() throws ReflectiveOperationException {
    List<Value> samples = Stream.of(SAMPLES).map(text -> vm.eval("(" + text + ")")).toList();
    List<Object> groups =
        List.of(
            v,
            v.tables(),
            v.arrays(),
            v.slots(),
            v.objects(),
            v.closures(),
            v.calls(),
            v.classes(),
            v.userData(),
            v.threads(),
            v.debug());
    Set<Class<?>> failures = new HashSet<>();
    for (Object group : groups) {
      for (Method method : operationsOf(group)) {
        for (int round = 0; round < 150; round++) {
          v.setTop(0);
          random
              .ints(random.nextInt(5), 0, samples.size())
              .forEach(i -> v.pushObject(samples.get(i)));
          attempt(group, method, failures);
        }
      }
    }
    assertThat(failures)
        .contains(
            WrongTypeException.class, IndexOutOfBoundsException.class, SquirrelException.class);
    assertThat(eval("1 + 1")).isEqualTo("2");
  }

  private void attempt(Object group, Method method, Set<Class<?>> failures)
      throws IllegalAccessException {
    Object[] arguments = Stream.of(method.getParameterTypes()).map(this::argument).toArray();
    List<Value> before = values();
    try {
      method.invoke(group, arguments);
    } catch (InvocationTargetException wrapped) {
      Throwable failure = wrapped.getCause();
      failures.add(failure.getClass());
      if (!(failure instanceof SquirrelException)) {
        String call = method.getName() + Arrays.toString(arguments) + " on " + before;
        assertThat(failure.getClass())
            .as(call + ": " + failure)
            .isIn(
                WrongTypeException.class,
                IndexOutOfBoundsException.class,
                IllegalArgumentException.class,
                IllegalStateException.class);
        assertThat(values()).as(call).isEqualTo(before);
      }
    }
  }

  private List<Method> operationsOf(Object group) {
    return Stream.of(group.getClass().getDeclaredMethods())
        .filter(method -> Modifier.isPublic(method.getModifiers()))
        .filter(method -> Stream.of(method.getParameterTypes()).allMatch(t -> argument(t) != null))
        .sorted(Comparator.comparing(Method::toString))
        .toList();
  }

  private Object argument(Class<?> type) {
    Map<Class<?>, Object> examples =
        Map.of(
            boolean.class,
            true,
            String.class,
            ".",
            Object.class,
            "object",
            Class.class,
            String.class,
            ValueStack.class,
            v,
            StackFunction.class,
            (StackFunction) s -> Outcome.NOTHING);
    return type == int.class ? (Object) (random.nextInt(9) - 4) : examples.get(type);
  }

  private List<Value> values() {
    return Stream.iterate(1, i -> i <= v.getTop(), i -> i + 1).map(v::getObject).toList();
  }
}
