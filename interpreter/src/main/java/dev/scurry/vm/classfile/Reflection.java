package dev.scurry.vm.classfile;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds what generated code refers to, so that no descriptor is ever spelled by hand. */
public final class Reflection {
  private static final ClassValue<Map<String, List<Method>>> METHODS =
      new ClassValue<>() {
        @Override
        protected Map<String, List<Method>> computeValue(Class<?> owner) {
          Map<String, List<Method>> methods = new HashMap<>();
          for (Method method : owner.getDeclaredMethods()) {
            methods.putIfAbsent(method.getName(), new ArrayList<>());
            methods.get(method.getName()).add(method);
          }
          return methods;
        }
      };

  private Reflection() {}

  /** The methods of that name that the class declares, in no particular order. */
  public static List<Method> overloads(Class<?> owner, String name) {
    return METHODS.get(owner).getOrDefault(name, List.of());
  }

  /** The only method of that name that one of our classes declares. */
  public static Method method(Class<?> owner, String name) {
    List<Method> methods = overloads(owner, name);
    if (methods.size() != 1) {
      throw new NoSuchMethodError(owner.getName() + "." + name + " is missing or overloaded");
    }
    return methods.get(0);
  }

  /** A method of the JDK, whose classes gain overloads from one version to the next. */
  public static Method jdkMethod(Class<?> owner, String name, Class<?>... parameters) {
    try {
      return owner.getMethod(name, parameters);
    } catch (NoSuchMethodException missing) {
      throw new LinkageError(owner.getName() + "." + name, missing);
    }
  }

  public static Field field(Class<?> owner, String name) {
    try {
      return owner.getDeclaredField(name);
    } catch (NoSuchFieldException missing) {
      throw new LinkageError(owner.getName() + "." + name, missing);
    }
  }

  static String descriptor(Method method) {
    StringBuilder descriptor = new StringBuilder("(");
    for (Class<?> parameter : method.getParameterTypes()) {
      descriptor.append(parameter.descriptorString());
    }
    return descriptor.append(')').append(method.getReturnType().descriptorString()).toString();
  }
}
