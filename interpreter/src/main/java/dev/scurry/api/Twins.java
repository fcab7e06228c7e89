package dev.scurry.api;

import dev.scurry.runtime.Instance;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The one instance of each Java object. Either must keep the other alive, and the pair must go when
 * neither is held, which Java's references cannot express. But the instance may die while only the
 * host holds the object, as long as its class and fields are kept: no one can tell the next
 * instance from the last.
 */
final class Twins {
  /** Stands for its object, by identity. */
  private static final class Key extends WeakReference<Object> {
    private final int hash;

    Key(Object object, @Nullable ReferenceQueue<Object> queue) {
      super(object, queue);
      hash = System.identityHashCode(object);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      Object object = get();
      return this == other || (object != null && other instanceof Key key && key.refersTo(object));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  /** The state shares the instance's fields, and does not hold the object. */
  private record Twin(WeakReference<Instance> instance, Instance state) {}

  private final Map<Key, Twin> twins = new HashMap<>();
  private final ReferenceQueue<Object> unreachable = new ReferenceQueue<>();

  /** Null if the object has never had one. */
  @Nullable Instance of(Object object) {
    Twin twin = twins.get(new Key(object, null));
    if (twin == null) {
      return null;
    }
    Instance instance = twin.instance.get();
    if (instance == null) {
      instance = twin.state.alias();
      join(object, instance);
    }
    return instance;
  }

  void join(Object object, Instance instance) {
    for (Reference<?> gone = unreachable.poll(); gone != null; gone = unreachable.poll()) {
      twins.remove(gone);
    }
    instance.hostData = new HostObject(object);
    twins.put(
        new Key(object, unreachable), new Twin(new WeakReference<>(instance), instance.alias()));
  }
}
