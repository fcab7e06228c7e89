package dev.scurry.script;

import dev.scurry.api.Value;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.function.Function;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/** Implements a Java interface with the functions of a script's object. */
final class ScriptedInterface implements InvocationHandler {
  /** The result types that {@link Value#toJava} does not give by itself. */
  private static final Map<Class<?>, Function<Value, Object>> RESULTS =
      Map.of(
          Value.class, value -> value,
          Boolean.class, Value::isTrue,
          Byte.class, value -> (byte) value.asLong(),
          Short.class, value -> (short) value.asLong(),
          Character.class, value -> (char) value.asLong(),
          Integer.class, Value::asInt,
          Long.class, Value::asLong,
          Float.class, Value::asFloat,
          Double.class, value -> (double) value.asFloat());

  private final Engine engine;
  private final Value self;

  private ScriptedInterface(Engine engine, Value self) {
    this.engine = engine;
    this.self = self;
  }

  /** Null if the object lacks a function that the interface needs. */
  static <T> @Nullable T of(Engine engine, Value self, @Nullable Class<T> type) {
    if (type == null || !type.isInterface()) {
      throw new IllegalArgumentException("not an interface: " + type);
    }
    for (Method method : type.getMethods()) {
      if (Modifier.isAbstract(method.getModifiers())
          && !isOfObject(method)
          && !engine.hasFunction(self, method.getName())) {
        return null;
      }
    }
    InvocationHandler handler = new ScriptedInterface(engine, self);
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, @Nullable Object[] arguments)
      throws Throwable {
    if (method.getDeclaringClass() == Object.class) {
      return switch (method.getName()) {
        case "equals" -> proxy == arguments[0];
        case "hashCode" -> System.identityHashCode(proxy);
        default -> self.toString();
      };
    }
    if (method.isDefault() && !engine.hasFunction(self, method.getName())) {
      return InvocationHandler.invokeDefault(proxy, method, arguments);
    }
    try {
      return result(engine.invoke(self, method.getName(), arguments), method.getReturnType());
    } catch (ScriptException failure) {
      // An interface rarely declares the checked one.
      throw failure.getCause() instanceof RuntimeException unchecked ? unchecked : failure;
    }
  }

  private static @Nullable Object result(Value value, Class<?> type) {
    Function<Value, Object> convert = RESULTS.get(MethodType.methodType(type).wrap().returnType());
    boolean isAbsent = value.isNull() && !type.isPrimitive() && type != Value.class;
    return convert == null || isAbsent ? value.toJava() : convert.apply(value);
  }

  /** {@link java.util.Comparator}, for one, declares {@code equals} again. */
  private static boolean isOfObject(Method method) {
    try {
      return Object.class.getMethod(method.getName(), method.getParameterTypes()) != null;
    } catch (NoSuchMethodException absent) {
      return false;
    }
  }
}
