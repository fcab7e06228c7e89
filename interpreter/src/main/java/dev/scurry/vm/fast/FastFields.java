package dev.scurry.vm.fast;

import dev.scurry.runtime.Closure;
import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Metamethod;
import dev.scurry.runtime.Site;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.runtime.Type;
import dev.scurry.runtime.UserData;
import dev.scurry.syntax.traits.Behaviour;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.Vm;
import dev.scurry.vm.operations.ScriptSlots;
import org.jspecify.annotations.Nullable;

/**
 * The fast paths of {@code self.name}. Those called "cached" look only where the site last found
 * the name.
 */
public final class FastFields {
  private FastFields() {}

  static @Nullable Object cachedSlot(Table table, Site site) {
    return table.cached(site);
  }

  static @Nullable Object cachedSlot(Instance instance, Site site) {
    return instance.cachedField(site);
  }

  static @Nullable Object cachedSlot(Vm vm, SqString unused, Site site) {
    return vm.stringMethods.cached(site);
  }

  static @Nullable Object cachedSlot(Vm vm, SqArray unused, Site site) {
    return vm.arrayMethods.cached(site);
  }

  static @Nullable Object cachedSlot(Vm vm, Closure unused, Site site) {
    return vm.functionMethods.cached(site);
  }

  static @Nullable Object cachedSlot(Vm vm, float unused, Site site) {
    return vm.numberMethods.cached(site);
  }

  static @Nullable Object cachedMethod(Instance instance, Site site) {
    return instance.cachedMethod(site);
  }

  static @Nullable Object cachedMethod(SqClass type, Site site) {
    return type.cachedMethod(site);
  }

  /** As the above, for a table or an instance. */
  static @Nullable Object guess(Object self, Site site) {
    if (self instanceof Instance instance) {
      return instance.cached(site);
    }
    return self instanceof Table table ? table.cached(site) : null;
  }

  /** Looks wherever no script code is needed. A bare name may be in the root table too. */
  static @Nullable Object get(SqThread thread, Object self, Site site, boolean isBare) {
    Object value;
    if (self instanceof Table table) {
      value = table.get(site);
      if (value == null && table.delegate() != null) {
        value = inherited(table, site);
        if (value == null && mayIntercept(table)) {
          return null;
        }
      }
      value = value != null ? value : thread.vm.tableMethods.get(site);
    } else if (self instanceof Instance instance) {
      value = instance.get(site);
      if (value == null && instance.metamethod(Metamethod.GET) != null) {
        return null;
      }
      value = value != null ? value : thread.vm.defaultDelegate(Type.INSTANCE).get(site);
    } else if (self instanceof SqClass type) {
      value = type.get(site);
      if (value == null && thread.vm.has(Behaviour.CLASS_CALL_KEEPS_THIS)) {
        return null;
      }
      value = value != null ? value : thread.vm.defaultDelegate(Type.CLASS).get(site);
    } else if (self instanceof UserData) {
      return null;
    } else {
      value = thread.vm.defaultDelegate(Type.of(self)).get(site);
    }
    return value == null && isBare ? ScriptSlots.root(thread, thread.frame).get(site) : value;
  }

  static boolean setCached(Table table, Site site, Object value) {
    return table.setCached(site, value);
  }

  static boolean setCached(Instance instance, Site site, Object value) {
    return instance.setCached(site, value);
  }

  static boolean set(SqThread thread, Object self, Site site, Object value, boolean isBare) {
    boolean mayBeGlobal;
    if (self instanceof Instance instance) {
      if (instance.set(site, value)) {
        return true;
      }
      mayBeGlobal = instance.metamethod(Metamethod.SET) == null;
    } else if (self instanceof Table table) {
      if (table.set(site, value)) {
        return true;
      }
      mayBeGlobal = table.delegate() == null;
    } else {
      return false;
    }
    return isBare && mayBeGlobal && thread.root.set(site, value);
  }

  /** Whether a method of this value is called with the caller's own {@code this}. */
  static boolean keepsThis(Vm vm, Object self) {
    return self instanceof SqClass && vm.has(Behaviour.CLASS_CALL_KEEPS_THIS);
  }

  private static @Nullable Object inherited(Table table, Site site) {
    Object value = null;
    for (Table link = table.delegate(); link != null && value == null; link = link.delegate()) {
      value = link.get(site);
    }
    return value;
  }

  private static boolean mayIntercept(Table table) {
    Table link = table;
    while (link != null && link.metamethod(Metamethod.GET) == null) {
      link = link.delegate();
    }
    return link != null;
  }
}
