package dev.scurry.stdlib.builtin;

import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.traits.BuiltInChoice;
import dev.scurry.vm.NativeFunction;
import dev.scurry.vm.Vm;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts into tables and classes those built-ins of one library that a dialect has. */
public final class Installer {
  public final Vm vm;
  private final Dialect dialect;
  private final boolean hasLibrary;

  /** Hears of each name that a dialect with its own choice is asked about. */
  private final Set<String> offered;

  public Installer(Vm vm, Dialect dialect, boolean hasLibrary, Set<String> offered) {
    this.vm = vm;
    this.dialect = dialect;
    this.hasLibrary = hasLibrary;
    this.offered = offered;
  }

  public void addValue(Table table, String name, Object value) {
    if (has("", name, true)) {
      table.put(vm.name(name), value);
    }
  }

  public void addFunctions(Table table, Builtin... functions) {
    addMethods("", table, functions);
  }

  /** The owner is what comes before a method's name in a platform's choice: {@code table.}. */
  public void addMethods(String owner, Table table, Builtin... methods) {
    for (Builtin method : methods) {
      Definition definition = method.definition();
      boolean isInRelease = definition.isIn(dialect.version());
      if (has(owner, definition.name(), isInRelease)) {
        SqString name = vm.name(definition.name());
        // Of several forms, the release's own wins, and else the oldest.
        if (isInRelease || table.get(name) == null) {
          table.put(name, create(method, name));
        }
      }
    }
  }

  public SqClass newClass(
      String owner, @Nullable SqClass base, Object typeTag, Builtin... methods) {
    SqClass type = new SqClass(vm.dialect, base);
    type.typeTag = typeTag;
    for (Builtin method : methods) {
      Definition definition = method.definition();
      if (has(owner, definition.name(), definition.isIn(dialect.version()))) {
        SqString name = vm.name(definition.name());
        type.define(vm.dialect, name, create(method, method.showsName() ? name : null), false);
      }
    }
    return type;
  }

  private boolean has(String owner, String name, boolean isInRelease) {
    BuiltInChoice choice = dialect.builtIns();
    if (choice.isStandard()) {
      return isInRelease;
    }
    offered.add(owner + name);
    return choice.has(owner + name, hasLibrary && isInRelease);
  }

  private static NativeFunction create(Builtin builtin, @Nullable SqString name) {
    return new NativeFunction(name, builtin.check(), builtin);
  }
}
