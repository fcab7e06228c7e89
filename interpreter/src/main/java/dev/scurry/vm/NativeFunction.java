package dev.scurry.vm;

import dev.scurry.runtime.SqFunction;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Type;
import dev.scurry.runtime.WeakRef;
import org.jspecify.annotations.Nullable;

/** A function written in Java. */
public final class NativeFunction extends SqFunction {
  public final NativeBody body;
  public @Nullable SqString name;
  public ParameterCheck check;

  public NativeFunction(@Nullable SqString name, ParameterCheck check, NativeBody body) {
    this(name, check, body, null);
  }

  private NativeFunction(
      @Nullable SqString name,
      ParameterCheck check,
      NativeBody body,
      @Nullable WeakRef environment) {
    super(environment);
    this.name = name;
    this.check = check;
    this.body = body;
  }

  @Override
  public NativeFunction withEnvironment(WeakRef newEnvironment) {
    return new NativeFunction(name, check, body, newEnvironment);
  }

  @Override
  public @Nullable SqString name() {
    return name;
  }

  @Override
  public Type type() {
    return Type.NATIVE_FUNCTION;
  }
}
