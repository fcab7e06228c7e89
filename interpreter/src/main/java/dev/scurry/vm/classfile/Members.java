package dev.scurry.vm.classfile;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Finds what generated code refers to, so that no descriptor is ever spelled by hand. */
public final class Members {
  private static final ClassValue<Map<String, Method>> METHODS =
      new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> owner) {
          Map<String, Method> methods = new HashMap<>();
          Set<String> overloaded = new HashSet<>();
          // The JDK's classes gain private overloads from one version to the next.
          boolean isOurs = owner.getModule() == Members.class.getModule();
          for (Method method : isOurs ? owner.getDeclaredMethods() : owner.getMethods()) {
            if (methods.put(method.getName(), method) != null) {
              overloaded.add(method.getName());
            }
          }
          methods.keySet().removeAll(overloaded);
          return methods;
        }
      };

  private Members() {}

  /** The one method of that name that the class declares. */
  public static Method method(Class<?> owner, String name) {
    Method method = METHODS.get(owner).get(name);
    if (method == null) {
      throw new NoSuchMethodError(owner.getName() + "." + name + " is missing or overloaded");
    }
    return method;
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
