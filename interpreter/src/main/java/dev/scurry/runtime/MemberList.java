package dev.scurry.runtime;

import java.util.Arrays;

/** The fields, or the methods and statics, of a class, in the order of their declaration. */
final class MemberList {
  Object[] keys = {};
  Object[] values = {};
  Object[] attributes = {};
  int size;

  MemberList copy() {
    MemberList copy = new MemberList();
    copy.size = size;
    copy.take(this, size);
    return copy;
  }

  int add(Object key, Object value) {
    if (size == keys.length) {
      take(this, Math.max(4, size * 2));
    }
    keys[size] = key;
    values[size] = value;
    attributes[size] = Null.NULL;
    return size++;
  }

  /** Whether the site's key is where the site last saw it. */
  boolean matches(Site site) {
    return site.hint < keys.length && keys[site.hint] == site.key;
  }

  void remember(Site site, int index) {
    site.hint = index;
    keys[index] = site.key;
  }

  private void take(MemberList source, int capacity) {
    keys = Arrays.copyOf(source.keys, capacity);
    values = Arrays.copyOf(source.values, capacity);
    attributes = Arrays.copyOf(source.attributes, capacity);
  }
}
