package dev.scurry.runtime;

import org.jspecify.annotations.Nullable;

/** A script function together with what it took from the place where it was made. */
public final class Closure extends SqFunction {
  public final Prototype prototype;
  public final Cell[] captured;

  /** The values of the last parameters, for a caller that leaves them out. */
  public final Object[] defaults;

  /** What {@code base} means: the class that the method's own class extends. */
  public final @Nullable SqClass base;

  /** What {@code ::} means. Without one, it is the root table of the running thread. */
  public @Nullable Table root;

  public Closure(Prototype prototype, Cell[] captured, Object[] defaults, @Nullable Table root) {
    super(null);
    this.prototype = prototype;
    this.captured = captured;
    this.defaults = defaults;
    this.base = null;
    this.root = root;
  }

  private Closure(Closure original, @Nullable WeakRef environment, @Nullable SqClass base) {
    super(environment);
    this.prototype = original.prototype;
    this.captured = original.captured;
    this.defaults = original.defaults;
    this.base = base;
    this.root = original.root;
  }

  @Override
  public Closure withEnvironment(WeakRef newEnvironment) {
    return new Closure(this, newEnvironment, base);
  }

  public Closure withBase(@Nullable SqClass newBase) {
    return new Closure(this, environment, newBase);
  }

  @Override
  public @Nullable SqString name() {
    return prototype.signature.name();
  }

  @Override
  public Type type() {
    return Type.CLOSURE;
  }
}
