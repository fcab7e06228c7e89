package dev.scurry.api.debug;

import dev.scurry.api.debug.Variable.Kind;
import dev.scurry.bridge.Home;
import dev.scurry.runtime.Cell;
import dev.scurry.runtime.Closure;
import dev.scurry.runtime.DebugInfo.Local;
import dev.scurry.runtime.HeapObject;
import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Member;
import dev.scurry.runtime.Metamethod;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.stdlib.io.Blob;
import dev.scurry.vm.debug.Activation;
import dev.scurry.vm.debug.LocalSlot;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lists the variables of each kind of thing that has some. */
final class VariableLister {
  private static final Comparator<Member> DECLARATION_ORDER =
      Comparator.comparing((Member member) -> !member.isField()).thenComparingInt(Member::index);

  private final Debugger debugger;

  VariableLister(Debugger debugger) {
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
      locals.add(new Variable(debugger, Kind.LOCAL, (long) i, () -> call.get(register)));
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
                value -> call.set(register, value),
                () -> new Home(call.keeper(), call.slotOf(local))));
      }
    }
    if (hasUnnamedVarargs(call)) {
      Object rest = call.get(call.argumentCount() - 1);
      locals.add(new Variable(debugger, Kind.LOCAL, SqString.of("vargv"), () -> rest));
    }
    return locals;
  }

  List<Variable> captured(Closure closure) {
    return lazily(closure.prototype.debug.capturedNames().size(), i -> freeVariable(closure, i));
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
        return slot(table, keys.get(index));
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
        members.add(new Variable(debugger, Kind.SHARED, which.key(), () -> method));
      }
    }
    return members;
  }

  List<Variable> members(Instance instance) {
    List<Variable> members = new ArrayList<>();
    for (Object key : keysOf(instance.owner)) {
      members.add(instanceMember(instance, key));
    }
    return members;
  }

  List<Variable> elements(SqArray array) {
    return lazily(array.size(), i -> element(array, i));
  }

  List<Variable> bytes(Instance owner, Blob blob) {
    return lazily((int) blob.length(), i -> byteOf(owner, blob, i));
  }

  /** Null if a class has no such member so far. */
  @Nullable Variable at(Home home) {
    HeapObject owner = home.owner();
    Object key = home.key();
    if (key instanceof LocalSlot slot) {
      return local(owner, slot);
    }
    if (owner instanceof Table table) {
      return slot(table, key);
    }
    if (owner instanceof SqClass type) {
      return type.member(key) == null ? null : classMember(type, key);
    }
    if (owner instanceof Instance instance && instance.owner.member(key) != null) {
      return instanceMember(instance, key);
    }
    int index = key instanceof Long number ? number.intValue() : 0;
    if (owner instanceof Instance instance && instance.hostData instanceof Blob blob) {
      return byteOf(instance, blob, index);
    }
    if (owner instanceof Closure closure) {
      return freeVariable(closure, index);
    }
    return owner instanceof SqArray array ? element(array, index) : null;
  }

  /** Adds nothing for a link that is absent. */
  void link(List<Variable> links, String name, @Nullable Object target) {
    if (target != null) {
      links.add(new Variable(debugger, Kind.LINK, SqString.of(name), () -> target));
    }
  }

  private Variable local(HeapObject keeper, LocalSlot slot) {
    int register = slot.local().register();
    return new Variable(
        debugger,
        Kind.LOCAL,
        SqString.of(slot.local().name()),
        () -> {
          Activation call = slot.callIn(debugger.vm, keeper);
          return call == null ? null : call.get(register);
        },
        value -> Objects.requireNonNull(slot.callIn(debugger.vm, keeper)).set(register, value),
        () -> new Home(keeper, slot));
  }

  private Variable freeVariable(Closure closure, int index) {
    Cell cell = closure.captured[index];
    SqString name = SqString.of(closure.prototype.debug.capturedNames().get(index));
    return new Variable(
        debugger, Kind.LOCAL, name, cell::get, cell::set, () -> new Home(closure, (long) index));
  }

  private Variable slot(Table table, Object key) {
    return member(table, Kind.SLOT, key, () -> table.get(key), value -> table.set(key, value));
  }

  private Variable element(SqArray array, int i) {
    return member(
        array,
        Kind.ELEMENT,
        (long) i,
        () -> array.has(i) ? array.get(i) : null,
        value -> array.set(i, value));
  }

  private Variable byteOf(Instance owner, Blob blob, int i) {
    return member(
        owner,
        Kind.ELEMENT,
        (long) i,
        () -> i < blob.length() ? (Object) Byte.toUnsignedLong(blob.bytes()[i]) : null,
        value -> blob.bytes()[i] = asByte(value));
  }

  private Variable instanceMember(Instance instance, Object key) {
    return memberOf(instance.owner, key).isField()
        ? member(instance, Kind.SLOT, key, () -> instance.get(key), to -> instance.set(key, to))
        : classMember(instance.owner, key);
  }

  private Variable classMember(SqClass type, Object key) {
    Member member = memberOf(type, key);
    return member(
        type,
        member.isField() ? Kind.SLOT : Kind.SHARED,
        key,
        () -> type.value(member),
        value -> type.setValue(member, value));
  }

  private Variable member(
      HeapObject owner,
      Kind kind,
      Object key,
      Supplier<@Nullable Object> reader,
      Consumer<Object> writer) {
    return new Variable(debugger, kind, key, reader, writer, () -> new Home(owner, key));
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
