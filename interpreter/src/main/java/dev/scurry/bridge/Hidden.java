package dev.scurry.bridge;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A package-private field or method of one of the API's classes. Java has no access between that
 * and public, which would promise the member to hosts; but a module may reflect on itself.
 *
 * @param <T> the type of the field, or of the method's result
 */
public final class Hidden<T> {
  private final @Nullable Field field;
  private final @Nullable Method method;

  private Hidden(@Nullable Field field, @Nullable Method method) {
    this.field = field;
    this.method = method;
  }

  public static <T> Hidden<T> field(Class<?> owner, String name) {
    try {
      Field field = owner.getDeclaredField(name);
      field.setAccessible(true);
      return new Hidden<>(field, null);
    } catch (NoSuchFieldException missing) {
      throw new LinkageError(owner.getName() + " has no field " + name, missing);
    }
  }

  public static <T> Hidden<T> method(Class<?> owner, String name, Class<?>... parameters) {
    try {
      Method method = owner.getDeclaredMethod(name, parameters);
      method.setAccessible(true);
      return new Hidden<>(null, method);
    } catch (NoSuchMethodException missing) {
      throw new LinkageError(owner.getName() + " has no such method " + name, missing);
    }
  }

  /** As {@link #find}, for a member that never gives null. */
  public T get(Object owner, @Nullable Object... arguments) {
    return Objects.requireNonNull(find(owner, arguments));
  }

  /** Reads the field, or calls the method, which throws no checked exception. */
  @SuppressWarnings("unchecked")
  public @Nullable T find(Object owner, @Nullable Object... arguments) {
    try {
      return (T)
          (field != null
              ? field.get(owner)
              : Objects.requireNonNull(method).invoke(owner, arguments));
    } catch (InvocationTargetException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) Objects.requireNonNull(failed.getCause());
    } catch (IllegalAccessException impossible) {
      throw new LinkageError("it was made accessible", impossible);
    }
  }
}
