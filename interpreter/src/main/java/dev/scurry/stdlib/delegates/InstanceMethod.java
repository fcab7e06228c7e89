package dev.scurry.stdlib.delegates;

import static dev.scurry.stdlib.builtin.Definition.named;
import static dev.scurry.syntax.traits.Version.V3_0;

import dev.scurry.runtime.Instance;
import dev.scurry.stdlib.builtin.Builtin;
import dev.scurry.stdlib.builtin.Definition;
import dev.scurry.vm.Arguments;

/** The default delegate of instances. */
enum InstanceMethod implements Builtin {
  GET_CLASS(named("getclass", 1, "x")),
  RAW_GET(named("rawget", 2, "x").since(V3_0)),
  RAW_SET(named("rawset", 3, "x").since(V3_0)),
  RAW_IN(named("rawin", 2, "x"));

  private final Definition definition;

  InstanceMethod(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  @Override
  public Object call(Arguments arguments) {
    return switch (this) {
      case GET_CLASS -> ((Instance) arguments.get(0)).owner;
      case RAW_GET -> RawSlots.get(arguments);
      case RAW_SET -> RawSlots.set(arguments);
      case RAW_IN -> RawSlots.has(arguments);
    };
  }
}
