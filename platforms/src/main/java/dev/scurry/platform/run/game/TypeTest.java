package dev.scurry.platform.run.game;

import dev.scurry.platform.declared.Declared;
import dev.scurry.platform.doc.DocType;
import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.Type;

/** Whether a game would take a value for a declared type. Where games differ, it is lenient. */
final class TypeTest {
  private final World world;

  TypeTest(World world) {
    this.world = world;
  }

  boolean accepts(DocType type, Object value) {
    if (Anything.isOne(value)) {
      return true;
    }
    for (DocType alternative : type.alternatives()) {
      if (acceptsOne(alternative, value, Type.of(value))) {
        return true;
      }
    }
    return false;
  }

  private boolean acceptsOne(DocType type, Object value, Type actual) {
    if (type instanceof DocType.Name name) {
      return acceptsNamed(name.path(), value, actual);
    }
    if (type instanceof DocType.Applied applied) {
      return acceptsNamed(applied.path(), value, actual);
    }
    if (type instanceof DocType.StringOf || type instanceof DocType.Literal) {
      return actual == Type.STRING;
    }
    if (type instanceof DocType.ArrayOf) {
      return actual == Type.ARRAY;
    }
    if (type instanceof DocType.Function) {
      return acceptsNamed("function", value, actual);
    }
    return type instanceof DocType.Lookup || actual == Type.TABLE;
  }

  private boolean acceptsNamed(String name, Object value, Type actual) {
    return switch (name) {
      case "integer", "float" -> value instanceof Number;
      case "bool" -> value instanceof Boolean || value instanceof Number;
      case "null",
          "string",
          "table",
          "array",
          "function",
          "class",
          "instance",
          "generator",
          "thread",
          "weakref" ->
          actual.toString().equals(name);
      default -> acceptsDeclared(name, value);
    };
  }

  /** Games take null for an object, as C++ takes it for a pointer. */
  private boolean acceptsDeclared(String path, Object value) {
    if (!(world.api.find(path) instanceof Declared.Owner owner)
        || owner.form() != Declared.Form.CLASS
        || world.api.typedefs.containsKey(path)) {
      return true;
    }
    return value == Null.NULL
        || (value instanceof Instance instance && isOrExtends(instance.owner, path));
  }

  /** By name, as each side has classes of its own. */
  private static boolean isOrExtends(SqClass type, String path) {
    return (type.typeTag instanceof StandIn mark && mark.className().equals(path))
        || (type.base != null && isOrExtends(type.base, path));
  }
}
