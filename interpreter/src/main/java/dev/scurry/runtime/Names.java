package dev.scurry.runtime;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;

/** Gives equal constant strings of one VM one identity, which is all that a {@link Site} checks. */
public final class Names {
  private final Map<SqString, WeakReference<SqString>> known = new WeakHashMap<>();

  public SqString intern(SqString name) {
    WeakReference<SqString> entry = known.get(name);
    SqString existing = entry == null ? null : entry.get();
    if (existing != null) {
      return existing;
    }
    known.put(name, new WeakReference<>(name));
    return name;
  }
}
