package dev.scurry.api;

import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.SqString;
import dev.scurry.vm.NativeBody;
import dev.scurry.vm.NativeFunction;
import dev.scurry.vm.ParameterCheck;
import dev.scurry.vm.Vm;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The properties of a host's class, which scripts reach through {@code _get} and {@code _set}. */
final class PropertySlots {
  /** Under the key null lies the host's own metamethod, for all other keys. */
  final Map<@Nullable SqString, NativeBody> getters = new HashMap<>();

  final Map<@Nullable SqString, NativeBody> setters = new HashMap<>();

  void addAll(PropertySlots others) {
    getters.putAll(others.getters);
    setters.putAll(others.setters);
  }

  void install(Vm vm, SqClass code) {
    if (!getters.isEmpty() || !setters.isEmpty()) {
      code.define(vm.dialect, vm.name("_get"), metamethod(vm.name("_get"), getters), false);
      code.define(vm.dialect, vm.name("_set"), metamethod(vm.name("_set"), setters), false);
    }
  }

  private static NativeFunction metamethod(
      SqString name, Map<@Nullable SqString, NativeBody> accessors) {
    return new NativeFunction(
        name,
        ParameterCheck.NONE,
        arguments -> {
          NativeBody accessor = accessors.getOrDefault(arguments.get(1), accessors.get(null));
          if (accessor == null) {
            // Throwing null is how a metamethod says that there is no such slot.
            throw new ScriptError(Null.NULL, null);
          }
          return accessor.call(arguments);
        });
  }
}
