package dev.scurry.stdlib.builtin;

import dev.scurry.runtime.Instance;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqClass;
import dev.scurry.vm.Arguments;
import dev.scurry.vm.ParameterCheck;
import dev.scurry.vm.fast.StandardBody;
import org.jspecify.annotations.Nullable;

/** A function of the library. One whose parameters changed has a constant for each form. */
public interface Builtin extends StandardBody {
  Definition definition();

  @Override
  default String standardName() {
    return definition().name();
  }

  @Override
  default ParameterCheck check() {
    return ParameterCheck.of(definition().count(), definition().typeMask());
  }

  /** Whether a value is an instance of a class with this type tag, or of a subclass. */
  static boolean isTagged(Object value, Object typeTag) {
    SqClass type = value instanceof Instance instance ? instance.owner : null;
    while (type != null && type.typeTag != typeTag) {
      type = type.base;
    }
    return type != null;
  }

  /** What {@code this} keeps for the native class with this type tag; null before construction. */
  static @Nullable Object hostData(Arguments arguments, Object typeTag) {
    if (!isTagged(arguments.get(0), typeTag)) {
      throw new ScriptError("invalid type tag");
    }
    return ((Instance) arguments.get(0)).hostData;
  }

  /** Whether {@code getinfos} and stack traces know this method's name. */
  default boolean showsName() {
    return true;
  }
}
