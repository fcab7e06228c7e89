package dev.scurry.api;

import dev.scurry.runtime.Instance;
import dev.scurry.runtime.SqClass;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The classes that a host has defined for Java types. */
final class HostClasses {
  /** A class, with what one for a subtype takes over from it. */
  record Definition(String name, Class<?> type, SqClass code, PropertySlots properties) {}

  private final Map<Class<?>, Definition> definitions = new LinkedHashMap<>();

  /** Threads that only read values still convert their keys. */
  private final Map<Class<?>, Optional<Definition>> nearest = new ConcurrentHashMap<>();

  final Twins twins = new Twins();

  /** What scripts call a type, or else what Java does. */
  static String nameOf(@Nullable HostedMachine machine, Class<?> type) {
    Definition definition =
        machine == null || machine.classes == null ? null : machine.classes.definitions.get(type);
    return definition != null ? definition.name : type.getTypeName();
  }

  void add(Definition definition) {
    definitions.put(definition.type, definition);
    nearest.clear();
  }

  /** Of the classes for a type or its supertypes the most specific, and of equals the first. */
  @Nullable Definition nearestTo(Class<?> type, boolean includesItself) {
    Definition best = null;
    for (Definition candidate : definitions.values()) {
      if (candidate.type.isAssignableFrom(type)
          && (includesItself || candidate.type != type)
          && (best == null || best.type.isAssignableFrom(candidate.type))) {
        best = candidate;
      }
    }
    return best;
  }

  boolean covers(Object object) {
    return definitionFor(object).isPresent();
  }

  Instance instanceFor(Object object) {
    Instance instance = twins.of(object);
    if (instance == null) {
      instance = definitionFor(object).orElseThrow().code.instantiate();
      twins.join(object, instance);
    }
    return instance;
  }

  private Optional<Definition> definitionFor(Object object) {
    return nearest.computeIfAbsent(
        object.getClass(), type -> Optional.ofNullable(nearestTo(type, true)));
  }
}
