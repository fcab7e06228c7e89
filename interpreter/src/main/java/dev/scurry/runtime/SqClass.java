package dev.scurry.runtime;

import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.traits.Behaviour;
import java.util.Arrays;
import java.util.EnumMap;
import org.jspecify.annotations.Nullable;

/** A class. It starts as a copy of its base, and later changes to the base don't reach it. */
public final class SqClass extends HeapObject {
  private static final SqString CONSTRUCTOR = SqString.of("constructor");

  public final @Nullable SqClass base;
  public Object attributes = Null.NULL;
  public @Nullable Object typeTag;

  /** Where a script declared it. A class has no name, so a debugger reads one there. */
  public Trace.@Nullable Entry origin;

  /** Whether a number as a key means a byte of the {@link ByteRow}. Any later member ends that. */
  public boolean indexesBytes;

  final MemberList fields;
  final MemberList methods;

  /** From each key to its {@link Member}. */
  private final Table members;

  private final EnumMap<Metamethod, Object> metamethods;
  private int constructorIndex;
  private boolean instantiated;

  public SqClass(Dialect dialect, @Nullable SqClass base) {
    this.base = base;
    fields = base == null ? new MemberList() : base.fields.copy();
    methods = base == null ? new MemberList() : base.methods.copy();
    members = base == null ? new Table(dialect, 0) : base.members.copy();
    metamethods = base == null ? new EnumMap<>(Metamethod.class) : base.metamethods.clone();
    constructorIndex = base == null ? Table.ABSENT : base.constructorIndex;
  }

  /** Adds or replaces a member; returns false if it is too late, because instances exist. */
  public boolean define(Dialect dialect, Object key, Object value, boolean isStatic) {
    boolean shared = isStatic || value instanceof SqFunction;
    if (instantiated && !(shared && dialect.has(Behaviour.LATE_METHODS))) {
      return false;
    }
    indexesBytes = false;
    Member existing = member(key);
    Metamethod metamethod = value instanceof SqFunction ? Metamethod.named(key) : null;
    if (existing != null && existing.isField()) {
      fields.values[existing.index()] = value;
    } else if (metamethod != null) {
      // As in C, a metamethod is no member: it can't be read back, and has no `base`.
      metamethods.put(metamethod, value);
    } else if (shared) {
      defineMethod(key, existing, value);
    } else {
      if (existing != null) {
        methods.keys[existing.index()] = Null.NULL;
      }
      members.put(key, new Member(true, fields.add(key, value)));
    }
    return true;
  }

  private void defineMethod(Object key, @Nullable Member existing, Object value) {
    Object method = base != null && value instanceof Closure code ? code.withBase(base) : value;
    if (existing != null) {
      methods.values[existing.index()] = method;
      return;
    }
    int index = methods.add(key, method);
    members.put(key, new Member(false, index));
    if (CONSTRUCTOR.equals(key)) {
      constructorIndex = index;
    }
  }

  /** A new instance with the fields' default values. The constructor is not called. */
  public Instance instantiate() {
    for (SqClass link = this; link != null && !link.instantiated; link = link.base) {
      link.instantiated = true;
    }
    return new Instance(this, Arrays.copyOf(fields.values, fields.size));
  }

  public @Nullable SqFunction constructor() {
    return constructorIndex != Table.ABSENT
            && methods.values[constructorIndex] instanceof SqFunction constructor
        ? constructor
        : null;
  }

  public boolean extendsOrIs(SqClass other) {
    SqClass link = this;
    while (link != null && link != other) {
      link = link.base;
    }
    return link != null;
  }

  public @Nullable Member member(Object key) {
    return (Member) members.get(key);
  }

  /** Finds the site's key, and tells the site where it is. */
  @Nullable Member member(Site site) {
    Member member = members.mayHave(site) ? member(site.key) : null;
    if (member != null) {
      site.home = member.isField() ? Site.Home.FIELD : Site.Home.METHOD;
      listOf(member).remember(site, member.index());
    }
    return member;
  }

  /** Whether the class has a member in that place. */
  public boolean has(Member member) {
    return member.index() < listOf(member).size;
  }

  /** A method, a static, or the default value of a field. */
  public @Nullable Object get(Object key) {
    Member member = member(key);
    return member == null ? null : value(member);
  }

  public @Nullable Object get(Site site) {
    if (methods.matches(site)) {
      return methods.values[site.hint];
    }
    Member member = member(site);
    return member == null ? null : value(member);
  }

  /** The method or static with the site's key, only if it is where the site last saw it. */
  public @Nullable Object cachedMethod(Site site) {
    return methods.matches(site) ? methods.values[site.hint] : null;
  }

  public Object value(Member member) {
    Object stored = listOf(member).values[member.index()];
    return member.isField() ? WeakRef.follow(stored) : stored;
  }

  public void setValue(Member member, Object value) {
    listOf(member).values[member.index()] = value;
  }

  public Object attributes(Member member) {
    return listOf(member).attributes[member.index()];
  }

  public void setAttributes(Member member, Object attributes) {
    listOf(member).attributes[member.index()] = attributes;
  }

  /** The first position from {@code start} on that holds a member, or {@link Table#ABSENT}. */
  public int nextPosition(int start) {
    return members.nextPosition(start);
  }

  public Object keyAt(int position) {
    return members.keyAt(position);
  }

  public Member memberAt(int position) {
    return (Member) members.valueAt(position);
  }

  /** A metamethod of the class's instances, or one of the two that run when it is extended. */
  public @Nullable Object declaredMetamethod(Metamethod which) {
    return metamethods.get(which);
  }

  private MemberList listOf(Member member) {
    return member.isField() ? fields : methods;
  }

  @Override
  public Type type() {
    return Type.CLASS;
  }
}
