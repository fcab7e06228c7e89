package dev.scurry.stdlib.delegates;

import static dev.scurry.stdlib.builtin.Definition.named;
import static dev.scurry.syntax.traits.Version.V3_0;

import dev.scurry.runtime.Member;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.Values;
import dev.scurry.stdlib.builtin.Builtin;
import dev.scurry.stdlib.builtin.Definition;
import dev.scurry.syntax.traits.Quirk;
import dev.scurry.vm.Arguments;
import dev.scurry.vm.operations.Classes;

/** The default delegate of classes. As a key for attributes, null means the class itself. */
enum ClassMethod implements Builtin {
  GET_ATTRIBUTES(named("getattributes", 2, "y.")),
  SET_ATTRIBUTES(named("setattributes", 3, "y..")),
  RAW_GET(named("rawget", 2, "y").since(V3_0)),
  RAW_SET(named("rawset", 3, "y").since(V3_0)),
  RAW_IN(named("rawin", 2, "y")),
  INSTANCE(named("instance", 1, "y")),
  GET_BASE(named("getbase", 1, "y").since(V3_0)),
  NEW_MEMBER(named("newmember", -3, "y").since(V3_0)),
  RAW_NEW_MEMBER(named("rawnewmember", -3, "y").since(V3_0));

  private final Definition definition;

  ClassMethod(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  @Override
  public Object call(Arguments arguments) {
    SqClass type = (SqClass) arguments.get(0);
    return switch (this) {
      case GET_ATTRIBUTES -> attributes(type, arguments.get(1));
      case SET_ATTRIBUTES -> replaceAttributes(type, arguments.get(1), arguments.get(2));
      case RAW_GET -> RawSlots.get(arguments);
      case RAW_SET -> RawSlots.set(arguments);
      case RAW_IN -> RawSlots.has(arguments);
      case INSTANCE -> type.instantiate();
      case GET_BASE -> type.base == null ? Null.NULL : type.base;
      case NEW_MEMBER, RAW_NEW_MEMBER -> newMember(type, arguments);
    };
  }

  private static Object attributes(SqClass type, Object key) {
    return key == Null.NULL ? type.attributes : type.attributes(member(type, key));
  }

  private static Object replaceAttributes(SqClass type, Object key, Object attributes) {
    Object previous = attributes(type, key);
    if (key == Null.NULL) {
      type.attributes = attributes;
    } else {
      type.setAttributes(member(type, key), attributes);
    }
    return previous;
  }

  private static Member member(SqClass type, Object key) {
    Member member = type.member(key);
    if (member == null) {
      throw new ScriptError("wrong index");
    }
    return member;
  }

  private Object newMember(SqClass type, Arguments arguments) {
    if (arguments.has(5)) {
      // C counts back from the last argument, and so takes another one for the class.
      throw new ScriptError("new member only works with classes");
    }
    Object key = RawSlots.key(arguments);
    Object attributes = arguments.has(3) ? arguments.get(3) : Null.NULL;
    boolean isStatic = arguments.has(4) && Values.isTrue(arguments.get(4));
    if (this == NEW_MEMBER) {
      Classes.declare(arguments.thread, type, key, arguments.get(2), attributes, isStatic);
    } else {
      Classes.declareRaw(arguments.thread, type, key, arguments.get(2), attributes, isStatic);
    }
    return arguments.vm().has(Quirk.CHAINS_CHANGES) ? type : attributes;
  }
}
