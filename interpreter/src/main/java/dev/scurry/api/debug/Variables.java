package dev.scurry.api.debug;

import dev.scurry.api.debug.Variable.Kind;
import dev.scurry.runtime.Cell;
import dev.scurry.runtime.Closure;
import dev.scurry.runtime.DebugInfo.Local;
import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Member;
import dev.scurry.runtime.Metamethod;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.stdlib.Blob;
import dev.scurry.vm.Activation;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Lists the variables of each kind of thing that has some. */
final class Variables {
  private static final Comparator<Member> DECLARATION_ORDER =
      Comparator.comparing((Member member) -> !member.isField()).thenComparingInt(Member::index);

  private final Debugger debugger;

  Variables(Debugger debugger) {
    this.debugger = debugger;
  }

  /** Whether the text declares it, unlike {@code this} and the state of a {@code foreach}. */
  static boolean isDeclared(Local local) {
    return local.register() > 0 && !local.name().startsWith("@");
  }

  /** Squirrel 2's variable arguments lie in a register that has no name. */
  static boolean hasUnnamedVarargs(Activation call) {
    return call.function instanceof Closure closure
        && closure.prototype.signature.isVariadic()
        && !closure.prototype.chunk.dialect.hasVarargsArray();
  }

  List<Variable> locals(Activation call) {
    List<Variable> locals = new ArrayList<>();
    for (int i = 1; !(call.function instanceof Closure) && i < call.argumentCount(); i++) {
      int register = i;
      locals.add(new Variable(debugger, Kind.LOCAL, (long) i, () -> call.get(register), null));
    }
    for (Local local : call.locals()) {
      if (isDeclared(local)) {
        int register = local.register();
        locals.add(
            new Variable(
                debugger,
                Kind.LOCAL,
                SqString.of(local.name()),
                () -> call.get(register),
                value -> call.set(register, value)));
      }
    }
    if (hasUnnamedVarargs(call)) {
      Object rest = call.get(call.argumentCount() - 1);
      locals.add(new Variable(debugger, Kind.LOCAL, SqString.of("vargv"), () -> rest, null));
    }
    return locals;
  }

  List<Variable> captured(Closure closure) {
    List<String> names = closure.prototype.debug.capturedNames();
    return lazily(
        names.size(),
        i -> {
          Cell cell = closure.captured[i];
          return new Variable(
              debugger, Kind.LOCAL, SqString.of(names.get(i)), cell::get, cell::set);
        });
  }

  List<Variable> slots(Table table) {
    return new AbstractList<>() {
      private final int size = table.size();
      private final List<Object> keys = new ArrayList<>();
      private int position = table.nextPosition(0);

      /** Collects keys only as far as they are asked for, as a preview needs just a few. */
      @Override
      public Variable get(int index) {
        while (keys.size() <= index && position != Table.ABSENT) {
          keys.add(table.keyAt(position));
          position = table.nextPosition(position + 1);
        }
        Object key = keys.get(index);
        return new Variable(
            debugger, Kind.SLOT, key, () -> table.get(key), value -> table.set(key, value));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  List<Variable> members(SqClass type) {
    List<Variable> members = new ArrayList<>();
    for (Object key : keysOf(type)) {
      members.add(classMember(type, key));
    }
    for (Metamethod which : Metamethod.values()) {
      Object method = type.declaredMetamethod(which);
      if (method != null) {
        members.add(new Variable(debugger, Kind.SHARED, which.key(), () -> method, null));
      }
    }
    return members;
  }

  List<Variable> members(Instance instance) {
    List<Variable> members = new ArrayList<>();
    for (Object key : keysOf(instance.owner)) {
      members.add(
          memberOf(instance.owner, key).isField()
              ? new Variable(
                  debugger, Kind.SLOT, key, () -> instance.get(key), to -> instance.set(key, to))
              : classMember(instance.owner, key));
    }
    return members;
  }

  List<Variable> elements(SqArray array) {
    return lazily(
        array.size(),
        i ->
            new Variable(
                debugger,
                Kind.ELEMENT,
                (long) i,
                () -> array.has(i) ? array.get(i) : null,
                value -> array.set(i, value)));
  }

  List<Variable> bytes(Blob blob) {
    return lazily(
        (int) blob.length(),
        i ->
            new Variable(
                debugger,
                Kind.ELEMENT,
                (long) i,
                () -> i < blob.length() ? (Object) Byte.toUnsignedLong(blob.bytes()[i]) : null,
                value -> blob.bytes()[i] = asByte(value)));
  }

  /** Adds nothing for a link that is absent. */
  void link(List<Variable> links, String name, @Nullable Object target) {
    if (target != null) {
      links.add(new Variable(debugger, Kind.LINK, SqString.of(name), () -> target, null));
    }
  }

  private Variable classMember(SqClass type, Object key) {
    Member member = memberOf(type, key);
    return new Variable(
        debugger,
        member.isField() ? Kind.SLOT : Kind.SHARED,
        key,
        () -> type.value(member),
        value -> type.setValue(member, value));
  }

  private static List<Object> keysOf(SqClass type) {
    List<Object> keys = new ArrayList<>();
    for (int at = type.nextPosition(0); at != Table.ABSENT; at = type.nextPosition(at + 1)) {
      keys.add(type.keyAt(at));
    }
    keys.sort(Comparator.comparing(key -> memberOf(type, key), DECLARATION_ORDER));
    return keys;
  }

  private static Member memberOf(SqClass type, Object key) {
    return Objects.requireNonNull(type.member(key));
  }

  private static byte asByte(Object value) {
    if (value instanceof Long integer && integer >= 0 && integer <= 0xFF) {
      return integer.byteValue();
    }
    throw new IllegalArgumentException("a blob holds integers from 0 to 255");
  }

  private static List<Variable> lazily(int size, IntFunction<Variable> element) {
    return new AbstractList<>() {
      @Override
      public Variable get(int index) {
        return element.apply(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }
}
