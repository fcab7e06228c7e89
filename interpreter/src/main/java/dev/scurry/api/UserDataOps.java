package dev.scurry.api;

import dev.scurry.runtime.HeapObject;
import dev.scurry.runtime.Instance;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.UserData;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The Java objects that the values on a {@link ValueStack} carry. Scripts never see into them:
 * there is no access by reflection.
 */
public final class UserDataOps {
  private final ValueStack stack;
  private final Operands operands;

  UserDataOps(ValueStack stack) {
    this.stack = stack;
    operands = stack.operands;
  }

  /** Pushes new user data. Its {@linkplain TableOps#setDelegate delegate} gives it behaviour. */
  public void newUserData(Object payload) {
    operands.push(new UserData(Objects.requireNonNull(payload, "payload")));
  }

  /**
   * The payload of user data.
   *
   * @throws WrongTypeException also if the payload is not of that type
   */
  public <T> T getUserData(int index, Class<T> type) {
    return cast(index, operands.at(index, UserData.class, "user data").payload, type);
  }

  /** Attaches a Java object to an instance, or with null detaches it. A clone gets none. */
  public void setInstancePointer(int index, @Nullable Object pointer) {
    Instance instance = instanceAt(index);
    instance.hostData = HostObject.of(pointer);
    stack.machine.releaseHooks().payloadChanged(instance, pointer);
  }

  /** The Java object that is attached to an instance, or null. */
  public @Nullable Object getInstancePointer(int index) {
    return HostObject.objectIn(instanceAt(index).hostData);
  }

  /**
   * The Java object that is attached to an instance of a tagged class.
   *
   * @param typeTag the tag that the instance's class, or a base of it, must have
   * @throws WrongTypeException also if none has that tag, or no object of that type is attached
   */
  public <T> T getInstancePointer(int index, Object typeTag, Class<T> type) {
    SqClass link = instanceAt(index).owner;
    while (link != null && !typeTag.equals(HostObject.objectIn(link.typeTag))) {
      link = link.base;
    }
    if (link == null) {
      throw new WrongTypeException(
          "invalid type tag of the instance at index " + index + operands.inCallee());
    }
    return cast(index, getInstancePointer(index), type);
  }

  /** Tags a class or user data with any object, by which the host will know it. */
  public void setTypeTag(int index, @Nullable Object typeTag) {
    if (operands.at(index) instanceof SqClass type) {
      type.typeTag = HostObject.of(typeTag);
      stack.machine.releaseHooks().payloadChanged(type, typeTag);
    } else {
      operands.at(index, UserData.class, "a class or user data").typeTag = typeTag;
    }
  }

  /** The tag of a class, of an instance's class or of user data, or null. */
  public @Nullable Object getTypeTag(int index) {
    HeapObject carrier = carrier(index);
    if (carrier instanceof UserData data) {
      return data.typeTag;
    }
    SqClass type = carrier instanceof Instance instance ? instance.owner : (SqClass) carrier;
    return HostObject.objectIn(type.typeTag);
  }

  /**
   * Sets, or with null removes, what to do once user data, an instance or a class is gone. The hook
   * gets the payload, the instance's pointer or the class's tag.
   *
   * <p>It runs once, on the Java thread that is using the VM: at {@link Squirrel#collectGarbage} at
   * the latest, or at {@link Squirrel#close} if the object lives until then. A hook or a payload
   * that holds a {@link Value} of the object keeps it alive.
   */
  public void setReleaseHook(int index, @Nullable Consumer<@Nullable Object> hook) {
    HeapObject carrier = carrier(index);
    Object payload =
        switch (stack.getType(index)) {
          case USER_DATA -> getUserData(index, Object.class);
          case INSTANCE -> getInstancePointer(index);
          default -> getTypeTag(index);
        };
    stack.perform(() -> stack.machine.releaseHooks().set(carrier, hook, payload));
  }

  /** The release hook of user data, an instance or a class, or null. */
  public @Nullable Consumer<@Nullable Object> getReleaseHook(int index) {
    return stack.machine.releaseHooks().get(carrier(index));
  }

  private HeapObject carrier(int index) {
    return switch (stack.getType(index)) {
      case USER_DATA, INSTANCE, CLASS -> (HeapObject) operands.at(index);
      default -> throw operands.wrongType(index, "user data, an instance or a class");
    };
  }

  private Instance instanceAt(int index) {
    return operands.at(index, Instance.class, "an instance");
  }

  private <T> T cast(int index, @Nullable Object carried, Class<T> type) {
    if (!type.isInstance(carried)) {
      String found = carried == null ? "nothing" : carried.getClass().getName();
      throw new WrongTypeException(
          "expected the value at index "
              + index
              + " to carry "
              + type.getName()
              + ", found "
              + found
              + operands.inCallee());
    }
    return type.cast(carried);
  }
}
