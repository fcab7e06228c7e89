package dev.scurry.api;

import org.jspecify.annotations.Nullable;

/**
 * Tells the host's object in an instance or a class from the standard library's, such as the bytes
 * of a blob.
 */
record HostObject(Object object) {
  static @Nullable HostObject of(@Nullable Object object) {
    return object == null ? null : new HostObject(object);
  }

  static @Nullable Object objectIn(@Nullable Object stored) {
    return stored instanceof HostObject attachment ? attachment.object : null;
  }
}
