package dev.scurry.runtime;

import org.jspecify.annotations.Nullable;

/** An instance of a class: it has its own fields, and shares the class's other members. */
public final class Instance extends HeapObject {
  public final SqClass owner;

  /** What a native class keeps for this instance, such as a blob's bytes. */
  public @Nullable Object hostData;

  private final Object[] fields;

  Instance(SqClass owner, Object[] fields) {
    this.owner = owner;
    this.fields = fields;
  }

  /** A shallow copy, without the host's data. */
  public Instance copy() {
    return new Instance(owner, fields.clone());
  }

  /** Another instance that shares this one's fields, without the host's data. */
  public Instance alias() {
    return new Instance(owner, fields);
  }

  public @Nullable Object get(Object key) {
    Member member = owner.member(key);
    return member == null ? null : value(member);
  }

  public @Nullable Object get(Site site) {
    Object cached = cached(site);
    if (cached != null) {
      return cached;
    }
    Member member = owner.member(site);
    return member == null ? null : value(member);
  }

  /** The member with the site's key, only if it is where the site last saw it. */
  public @Nullable Object cached(Site site) {
    return site.home == Site.Home.FIELD ? cachedField(site) : cachedMethod(site);
  }

  /** The field with the site's key, only if it is where the site last saw it. */
  public @Nullable Object cachedField(Site site) {
    return owner.fields.matches(site) ? WeakRef.follow(fields[site.hint]) : null;
  }

  /** Likewise, a method or a static. */
  public @Nullable Object cachedMethod(Site site) {
    return owner.cachedMethod(site);
  }

  /** Changes a field; returns false if the key names none. */
  public boolean set(Object key, Object value) {
    return setField(owner.member(key), value);
  }

  /** Changes a field; returns false if the site's key names none. */
  public boolean set(Site site, Object value) {
    return setCached(site, value) || setField(owner.member(site), value);
  }

  /** Likewise, but only if the field is where the site last saw it. */
  public boolean setCached(Site site, Object value) {
    if (!owner.fields.matches(site)) {
      return false;
    }
    fields[site.hint] = value;
    return true;
  }

  public Object value(Member member) {
    return member.isField() ? WeakRef.follow(fields[member.index()]) : owner.value(member);
  }

  /** Changes a field; returns false if the member is none. */
  public boolean setField(@Nullable Member member, Object value) {
    if (member == null || !member.isField()) {
      return false;
    }
    fields[member.index()] = value;
    return true;
  }

  @Override
  public @Nullable Object metamethod(Metamethod which) {
    return owner.declaredMetamethod(which);
  }

  @Override
  public Type type() {
    return Type.INSTANCE;
  }
}
