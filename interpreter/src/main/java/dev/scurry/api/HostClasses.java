package dev.scurry.api;

import dev.scurry.runtime.Instance;
import dev.scurry.runtime.SqClass;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The classes that a host has defined for Java types, and the one instance of each Java object. */
final class HostClasses {
  /** A class, with what one for a subtype takes over from it. */
  record Definition(String name, Class<?> type, SqClass code, PropertySlots properties) {}

  /** An object's instance is forgotten once no script or handle holds it. */
  private static final class Link extends WeakReference<Instance> {
    final Object object;

    Link(Object object, Instance instance, ReferenceQueue<Instance> queue) {
      super(instance, queue);
      this.object = object;
    }
  }

  private final Map<Class<?>, Definition> definitions = new LinkedHashMap<>();

  /** Threads that only read values still convert their keys. */
  private final Map<Class<?>, Optional<Definition>> nearest = new ConcurrentHashMap<>();

  private final IdentityHashMap<Object, Link> links = new IdentityHashMap<>();
  private final ReferenceQueue<Instance> unreachable = new ReferenceQueue<>();

  /** What scripts call a type, or else what Java does. */
  static String nameOf(@Nullable Machine machine, Class<?> type) {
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
    Link link = links.get(object);
    Instance instance = link == null ? null : link.get();
    if (instance == null) {
      instance = definitionFor(object).orElseThrow().code.instantiate();
      attach(object, instance);
    }
    return instance;
  }

  void attach(Object object, Instance instance) {
    for (Reference<?> gone = unreachable.poll(); gone != null; gone = unreachable.poll()) {
      links.remove(((Link) gone).object, gone);
    }
    instance.hostData = new Attachment(object);
    links.put(object, new Link(object, instance, unreachable));
  }

  private Optional<Definition> definitionFor(Object object) {
    return nearest.computeIfAbsent(
        object.getClass(), type -> Optional.ofNullable(nearestTo(type, true)));
  }
}
