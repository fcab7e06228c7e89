package dev.scurry.api;

import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.SqString;
import dev.scurry.vm.NativeBody;
import dev.scurry.vm.NativeFunction;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gives scripts a class whose instances each carry a Java object. They reach only the members that
 * are named here.
 *
 * <pre>{@code
 * vm.newClass("Unit", Unit.class)
 *     .constructor(args -> new Unit(args.get(0).asString()))
 *     .property("hp", Unit::hp, (unit, hp) -> unit.setHp(hp.asInt()))
 *     .method("attack", (unit, args) -> unit.attack(args.get(0).asObject(Unit.class)))
 *     .define();
 * }</pre>
 *
 * <p>From then on, an object of that type that goes to a script becomes an instance: always the
 * same one, with what scripts have stored in it. The class extends that of the type's nearest
 * supertype, if one was defined before. Scripts can extend it too, but cannot clone its instances.
 *
 * @param <T> the type of the Java objects
 * @see Squirrel#newClass
 * @see Value#asObject
 */
public final class ClassBuilder<T> {
  /** Makes the Java object of a new instance. It fails as a {@link HostFunction} does. */
  @FunctionalInterface
  public interface Factory<T> {
    /** The arguments' {@linkplain Arguments#self self} is the instance. */
    T create(Arguments arguments) throws Exception;
  }

  /** A {@link HostFunction} that also gets the Java object of its {@code this}. */
  @FunctionalInterface
  public interface InstanceMethod<T> {
    /** Runs the method. */
    @Nullable Object call(T self, Arguments arguments) throws Exception;
  }

  /** An object of these must go on becoming what it does in every VM. */
  private static final List<Class<?>> BUILT_IN =
      List.of(
          String.class,
          Boolean.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          Value.class,
          TableView.class,
          ArrayView.class);

  private final HostedMachine machine;
  private final String className;
  private final Class<T> type;
  private final Map<SqString, Object> members = new LinkedHashMap<>();
  private final PropertySlots properties = new PropertySlots();

  ClassBuilder(HostedMachine machine, String className, Class<T> type) {
    if (type.isPrimitive() || BUILT_IN.stream().anyMatch(type::isAssignableFrom)) {
      throw new IllegalArgumentException(
          type.getName() + " has Squirrel's own values, and cannot be given a class");
    }
    this.machine = machine;
    this.className = Objects.requireNonNull(className, "name");
    this.type = type;
    add("constructor", refusal("a script cannot make an instance of " + className));
    add("_cloned", refusal("an instance of " + className + " cannot be cloned"));
  }

  /** Lets scripts make instances. Without it, only the host does. */
  public ClassBuilder<T> constructor(Factory<? extends T> factory) {
    members.put(
        machine.vm.name("constructor"),
        Natives.of(machine, SqString.of(className), arguments -> construct(factory, arguments)));
    return this;
  }

  /** Adds a method, or a metamethod such as {@code _tostring} or {@code _add}. */
  public ClassBuilder<T> method(String name, InstanceMethod<? super T> method) {
    HostFunction function = arguments -> method.call(self(arguments), arguments);
    switch (name) {
      case "constructor" -> throw new IllegalArgumentException("use constructor() for that");
      case "_get" -> properties.getters.put(null, named(name, function).body);
      case "_set" -> properties.setters.put(null, named(name, function).body);
      default -> add(name, function);
    }
    return this;
  }

  /** Adds what scripts read as a field, and cannot assign. */
  public ClassBuilder<T> property(
      String name, Function<? super T, ? extends @Nullable Object> getter) {
    return property(
        name,
        getter,
        (self, value) -> {
          throw new SquirrelException("'" + className + "." + name + "' is read-only");
        });
  }

  /** Adds what scripts read and assign as a field. */
  public ClassBuilder<T> property(
      String name,
      Function<? super T, ? extends @Nullable Object> getter,
      BiConsumer<? super T, Value> setter) {
    SqString label = SqString.of(className + "." + name);
    NativeBody get = named(name, arguments -> getter.apply(self(arguments))).body;
    NativeBody set =
        named(
                name,
                arguments -> {
                  setter.accept(
                      self(arguments),
                      new Value(machine, arguments.get(1).raw, new Origin(label, Origin.ASSIGNED)));
                  return null;
                })
            .body;
    properties.getters.put(SqString.of(name), get);
    properties.setters.put(SqString.of(name), set);
    return this;
  }

  /** Adds a function that needs no instance. */
  public ClassBuilder<T> staticMethod(String name, HostFunction function) {
    add(name, function);
    return this;
  }

  /**
   * Adds a static member, which is converted as by {@link Squirrel#valueOf} once the class exists.
   */
  public ClassBuilder<T> constant(String name, @Nullable Object value) {
    members.put(machine.vm.name(name), new Constant(value));
    return this;
  }

  /** Makes the class a global, and returns it. */
  public Value define() {
    return machine.attempt(
        () -> {
          Value defined = machine.wrap(build());
          machine.squirrel.root().set(className, defined);
          return defined;
        });
  }

  private SqClass build() {
    HostClasses classes = machine.classes != null ? machine.classes : new HostClasses();
    machine.classes = classes;
    HostClasses.Definition base = classes.nearestTo(type, false);
    SqClass code = new SqClass(machine.vm.dialect, base == null ? null : base.code());
    code.typeTag = new HostObject(type);
    PropertySlots all = new PropertySlots();
    if (base != null) {
      all.addAll(base.properties());
    }
    all.addAll(properties);
    all.install(machine.vm, code);
    classes.add(new HostClasses.Definition(className, type, code, all));
    members.forEach(
        (name, member) ->
            code.define(
                machine.vm.dialect, name, member instanceof Constant ? Null.NULL : member, true));
    // Only now, as a constant may be an instance, and Squirrel 2 adds no member to a class that has
    // one.
    members.forEach(
        (name, member) -> {
          if (member instanceof Constant constant) {
            code.setValue(
                Objects.requireNonNull(code.member(name)),
                machine.conversions.toSquirrel(constant.value));
          }
        });
    return code;
  }

  private @Nullable Object construct(Factory<? extends T> factory, Arguments arguments)
      throws Exception {
    if (!(arguments.self().raw instanceof Instance instance)
        || instance.hostData != null
        || !isOfThisClass(instance)) {
      throw new SquirrelException("the constructor of " + className + " needs a new instance");
    }
    T object = factory.create(arguments);
    if (object == null) {
      throw new SquirrelException("the constructor of " + className + " gave no Java object");
    }
    Objects.requireNonNull(machine.classes).twins.join(object, instance);
    return null;
  }

  private boolean isOfThisClass(Instance instance) {
    SqClass link = instance.owner;
    while (link != null && HostObject.objectIn(link.typeTag) != type) {
      link = link.base;
    }
    return link != null;
  }

  private T self(Arguments arguments) {
    return arguments.self().asObject(type);
  }

  private void add(String name, HostFunction function) {
    members.put(machine.vm.name(name), named(name, function));
  }

  private NativeFunction named(String name, HostFunction function) {
    return Natives.of(machine, SqString.of(className + "." + name), function);
  }

  private static HostFunction refusal(String message) {
    return arguments -> {
      throw new SquirrelException(message);
    };
  }

  private record Constant(@Nullable Object value) {}
}
