package dev.scurry.stdlib.delegates;

import static dev.scurry.stdlib.builtin.Definition.named;
import static dev.scurry.syntax.traits.Version.V3_0;
import static dev.scurry.syntax.traits.Version.V3_2;

import dev.scurry.runtime.Delegating;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.Table;
import dev.scurry.runtime.Type;
import dev.scurry.runtime.Values;
import dev.scurry.stdlib.builtin.Builtin;
import dev.scurry.stdlib.builtin.Definition;
import dev.scurry.stdlib.builtin.Quirks;
import dev.scurry.vm.Arguments;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.Vm;
import java.util.Objects;

/** The default delegate of tables. */
enum TableMethod implements Builtin {
  LEN(named("len", 1, "t")),
  RAW_GET(named("rawget", 2, "t")),
  RAW_SET(named("rawset", 3, "t")),
  RAW_DELETE(named("rawdelete", 2, "t")),
  RAW_IN(named("rawin", 2, "t")),
  CLEAR(named("clear", 1, ".")),
  SET_DELEGATE(named("setdelegate", 2, ".t|o").since(V3_0)),
  GET_DELEGATE(named("getdelegate", 1, ".").since(V3_0)),
  FILTER(named("filter", 2, "tc").since(V3_2)),
  MAP(named("map", 2, "tc").since(V3_2)),
  KEYS(named("keys", 1, "t").since(V3_2)),
  VALUES(named("values", 1, "t").since(V3_2));

  private final Definition definition;

  TableMethod(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  @Override
  public Object call(Arguments arguments) {
    return switch (this) {
      case LEN -> (long) arguments.table(0).size();
      case RAW_GET -> RawSlots.get(arguments);
      case RAW_SET -> RawSlots.set(arguments);
      case RAW_DELETE ->
          Objects.requireNonNullElse(arguments.table(0).remove(arguments.get(1)), Null.NULL);
      case RAW_IN -> RawSlots.has(arguments);
      case CLEAR -> clear(arguments);
      case SET_DELEGATE -> setDelegate(arguments.vm(), arguments.get(0), arguments.get(1));
      case GET_DELEGATE -> getDelegate(arguments.get(0));
      case FILTER -> filter(arguments.thread, arguments.table(0), arguments.get(1));
      case MAP -> map(arguments.thread, arguments.table(0), arguments.get(1));
      case KEYS, VALUES -> list(arguments.thread, arguments.table(0));
    };
  }

  /** Arrays share this method. */
  static Object clear(Arguments arguments) {
    if (arguments.get(0) instanceof Table table) {
      table.clear();
    } else if (arguments.get(0) instanceof SqArray array) {
      array.resize(0, Null.NULL);
    } else {
      throw new ScriptError("clear only works on table and array");
    }
    return Quirks.afterChange(arguments);
  }

  private static Object setDelegate(Vm vm, Object self, Object delegate) {
    if (!(self instanceof Delegating object)) {
      throw new ScriptError("unexpected type " + Type.of(self));
    }
    if (!object.setDelegate(delegate instanceof Table table ? table : null)) {
      throw Quirks.spelt(vm, "delegate cycle", "delagate cycle");
    }
    return self;
  }

  private static Object getDelegate(Object self) {
    if (!(self instanceof Delegating object)) {
      throw new ScriptError("wrong type");
    }
    Table delegate = object.delegate();
    return delegate == null ? Null.NULL : delegate;
  }

  private static Table filter(SqThread thread, Table table, Object test) {
    Table kept = thread.vm.newTable();
    for (int at = table.nextPosition(0); at != Table.ABSENT; at = table.nextPosition(at + 1)) {
      thread.poll();
      Object key = table.keyAt(at);
      Object value = table.valueAt(at);
      if (Values.isTrue(thread.call2(test, table, key, value))) {
        kept.put(key, value);
      }
    }
    return kept;
  }

  /** The result keeps the table's first size, even if the function adds or deletes slots. */
  private static SqArray map(SqThread thread, Table table, Object function) {
    SqArray results = new SqArray(0);
    results.resize(table.size(), Null.NULL);
    int index = 0;
    for (int at = table.nextPosition(0); at != Table.ABSENT; at = table.nextPosition(at + 1)) {
      thread.poll();
      Object result = thread.call2(function, table, table.keyAt(at), table.valueAt(at));
      if (results.has(index)) {
        results.set(index++, result);
      }
    }
    return results;
  }

  private SqArray list(SqThread thread, Table table) {
    thread.spend(table.size());
    SqArray list = new SqArray(table.size());
    for (int at = table.nextPosition(0); at != Table.ABSENT; at = table.nextPosition(at + 1)) {
      list.append(this == KEYS ? table.keyAt(at) : table.valueAt(at));
    }
    return list;
  }
}
