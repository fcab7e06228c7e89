package dev.scurry.platform.run.game;

import dev.scurry.platform.declared.Api;
import dev.scurry.platform.declared.ApiReader;
import dev.scurry.platform.declared.Declared;
import dev.scurry.platform.declared.Declared.Form;
import dev.scurry.platform.declared.Declared.Owner;
import dev.scurry.platform.declared.Declared.Routine;
import dev.scurry.platform.declared.Declared.Slot;
import dev.scurry.platform.doc.DocComment;
import dev.scurry.platform.doc.DocType;
import dev.scurry.runtime.Metamethod;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.runtime.Values;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Link;
import dev.scurry.vm.NativeFunction;
import dev.scurry.vm.ParameterCheck;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One root table and its constants, filled with the stand-ins of an API. */
public final class World {
  private static final int LONGEST_ARRAY = 100_000;

  final Game game;
  public final Api api;
  public final Table root;
  public final Table constants;
  public final PlausibleValues answers = new PlausibleValues(this);
  final TypeTest typeTest = new TypeTest(this);

  /** What was made for each path. Scripts may replace it in the root table, but not here. */
  private final Map<String, Object> made = new HashMap<>();

  /** Which declaration each table and class was made of. */
  private final Map<Object, Owner> origins = new HashMap<>();

  World(Game game, Api api, Table root, Table constants) {
    this.game = game;
    this.api = api;
    this.root = root;
    this.constants = constants;
    VirtualTime.replaceIn(root, game);
    fill(constants, api.constants);
    fill(root, api.globals);
  }

  /** The stand-in that a dotted path names, if it is declared. */
  public @Nullable Object valueOf(String path) {
    Declared declared = api.find(path);
    return declared == null ? null : valueOf(declared);
  }

  /** The declaration that a table or class stands in for. */
  @Nullable Owner originOf(Object value) {
    return origins.get(value);
  }

  public Object valueOf(Declared declared) {
    Object value = made.get(declared.path());
    if (value != null) {
      return value;
    }
    if (declared instanceof Owner owner) {
      return owner.form() == Form.CLASS ? classOf(owner) : tableOf(owner);
    }
    // A value may be declared in terms of itself.
    made.put(declared.path(), Null.NULL);
    value =
        declared instanceof Routine routine
            ? GameFunction.of(this, routine)
            : slotValue((Slot) declared);
    made.put(declared.path(), value);
    return value;
  }

  /** The type in a slot's comment, if its value is left null. */
  static @Nullable DocType typeOf(Slot slot) {
    if (!Literal.isNull(slot.value()) || !DocComment.mentions(slot.node(), "type")) {
      return null;
    }
    DocComment.Tag tag = DocComment.of(slot.node()).tag("type");
    return tag == null ? null : tag.parsedType();
  }

  private void fill(Table table, Map<String, Declared> members) {
    members.forEach(
        (name, member) -> {
          if (isMadeByTheGame(member)) {
            table.put(game.vm.name(name), valueOf(member));
          }
        });
  }

  private static boolean isMadeByTheGame(Declared declared) {
    return !DocComment.hasTag(declared.node(), declared instanceof Routine ? "callback" : "scoped");
  }

  private Table tableOf(Owner owner) {
    Table table = remember(owner, game.vm.newTable());
    if (owner.form() == Form.ENUM) {
      // As in the language, only the members without a value are counted.
      long next = 0;
      for (Map.Entry<String, Declared> member : owner.members().entrySet()) {
        boolean isCounted = member.getValue() instanceof Slot slot && slot.value() == null;
        table.put(
            game.vm.name(member.getKey()),
            isCounted ? (Object) next++ : valueOf(member.getValue()));
      }
      return table;
    }
    fill(table, owner.members());
    // A table's metamethods work only from its delegate.
    Table delegate = game.vm.newTable();
    for (Metamethod metamethod : Metamethod.values()) {
      Object function = table.remove(metamethod.key());
      if (function != null) {
        delegate.put(metamethod.key(), function);
        table.setDelegate(delegate);
      }
    }
    return table;
  }

  private SqClass classOf(Owner owner) {
    made.put(owner.path(), Null.NULL);
    Object base = owner.base() == null ? null : valueOf(owner.base());
    // Making the base may have led here already, through one of its members.
    if (made.get(owner.path()) instanceof SqClass already) {
      return already;
    }
    SqClass type =
        remember(owner, new SqClass(game.vm.dialect, base instanceof SqClass known ? known : null));
    type.typeTag = new StandIn(owner.path());
    if (type.base == null) {
      type.define(game.vm.dialect, Metamethod.TO_STRING.key(), label(), false);
    }
    owner.members().forEach((name, member) -> define(type, name, member));
    return type;
  }

  private void define(SqClass type, String name, Declared member) {
    if (isMadeByTheGame(member)) {
      boolean isField = member instanceof Slot slot && !slot.isStatic();
      // Making an instance now would lock a class that is half made. Each gets its own later.
      boolean waits = isField && answers.needsObject((Slot) member);
      Object value = waits ? Null.NULL : valueOf(member);
      type.define(game.vm.dialect, game.vm.name(name), value, !isField);
    }
  }

  private NativeFunction label() {
    return new NativeFunction(
        Metamethod.TO_STRING.key(),
        ParameterCheck.NONE,
        arguments -> {
          String label = StandIn.labelOf(arguments.get(0));
          return label != null
              ? SqString.of("(" + label + ")")
              : Values.toString(game.vm.dialect, arguments.get(0));
        });
  }

  private <T> T remember(Owner owner, T value) {
    made.put(owner.path(), value);
    origins.put(value, owner);
    return value;
  }

  private Object slotValue(Slot slot) {
    DocType type = typeOf(slot);
    if (type != null) {
      return answers.of(type);
    }
    Expr value = slot.value();
    if (value instanceof Expr.Chain chain) {
      List<Link> links = chain.links();
      String called = ApiReader.pathOf(chain.head());
      if (links.size() == 1 && links.get(0) instanceof Link.Call call && called != null) {
        return called.equals("array")
            ? array(call.arguments())
            : answers.of(new DocType.Name(called));
      }
    }
    return value == null ? Null.NULL : Literal.valueOf(value, this);
  }

  /** {@code array(length[, element])}. Without an element, each one stands in for anything. */
  private SqArray array(List<Expr> arguments) {
    long length =
        !arguments.isEmpty() && arguments.get(0) instanceof Expr.IntegerLiteral count
            ? count.value()
            : 0;
    Object[] elements = new Object[(int) Math.max(0, Math.min(length, LONGEST_ARRAY))];
    for (int i = 0; i < elements.length; i++) {
      elements[i] =
          arguments.size() > 1 ? Literal.valueOf(arguments.get(1), this) : game.anything.make();
    }
    return SqArray.wrap(elements);
  }
}
