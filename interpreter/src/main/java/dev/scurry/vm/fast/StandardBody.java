package dev.scurry.vm.fast;

import dev.scurry.vm.NativeBody;
import dev.scurry.vm.ParameterCheck;

/** The code of a function of the standard library, for which there may be {@link FastBuiltIns}. */
public interface StandardBody extends NativeBody {
  /** The name that the library gives it. */
  String standardName();

  ParameterCheck check();
}
