package dev.scurry.compiler;

import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.syntax.Dialect;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One text's view of the VM's constants and enums, which notes those that it takes from others. */
final class NamedConstants {
  private final Dialect dialect;
  private final Table all;
  private final Table imported;
  private final Set<SqString> declared = new HashSet<>();

  NamedConstants(Dialect dialect, Table all, Table imported) {
    this.dialect = dialect;
    this.all = all;
    this.imported = imported;
  }

  void declare(SqString name, Object value) {
    all.put(name, value);
    declared.add(name);
  }

  /** A constant's value, or an enum's table. */
  @Nullable Object get(SqString name) {
    Object value = all.get(name);
    if (value != null && !declared.contains(name) && imported.get(name) == null) {
      imported.put(name, value instanceof Table ? new Table(dialect, 0) : value);
    }
    return value;
  }

  @Nullable Object member(SqString enumName, SqString memberName) {
    Object value = get(enumName) instanceof Table members ? members.get(memberName) : null;
    if (value != null
        && !declared.contains(enumName)
        && imported.get(enumName) instanceof Table used) {
      used.put(memberName, value);
    }
    return value;
  }
}
