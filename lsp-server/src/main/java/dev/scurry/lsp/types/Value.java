package dev.scurry.lsp.types;

import dev.scurry.syntax.Node;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One thing that an expression may evaluate to. Most are known by the code that creates them. A
 * {@link RuntimeType} is a value of which nothing else is known.
 */
public sealed interface Value
    permits RuntimeType,
        Value.Root,
        Value.Host,
        Value.Undeclared,
        Value.ArrayOf,
        Value.TableOf,
        Value.RecordOf,
        Value.FunctionOf,
        Value.InstanceOf,
        Value.Created {
  /** Null if even that is not known. */
  @Nullable RuntimeType runtimeType();

  /** The value that declares its members: for an instance, its class. */
  default Value holder() {
    return this;
  }

  /** The {@code this} of its methods: for a class, an instance. */
  default Value receiver() {
    return this;
  }

  /** The root table, which here also holds the constants. */
  record Root() implements Value {
    @Override
    public RuntimeType runtimeType() {
      return RuntimeType.TABLE;
    }
  }

  /** Something of the host's, such as {@code Const.Perks}, to which scripts may add slots. */
  record Host(String path) implements Value {
    @Override
    public @Nullable RuntimeType runtimeType() {
      return null;
    }
  }

  /** A type that a doc comment names and that no script declares. */
  record Undeclared(String name) implements Value {
    @Override
    public @Nullable RuntimeType runtimeType() {
      return null;
    }
  }

  /** An array whose elements are known, though not the code that made it. */
  record ArrayOf(Type element) implements Value {
    @Override
    public RuntimeType runtimeType() {
      return RuntimeType.ARRAY;
    }
  }

  record TableOf(Type key, Type value) implements Value {
    @Override
    public RuntimeType runtimeType() {
      return RuntimeType.TABLE;
    }
  }

  /** A table whose slots a written type lists. */
  record RecordOf(Map<String, Type> fields) implements Value {
    @Override
    public RuntimeType runtimeType() {
      return RuntimeType.TABLE;
    }
  }

  record FunctionOf(List<Type> parameters, Type result) implements Value {
    @Override
    public RuntimeType runtimeType() {
      return RuntimeType.FUNCTION;
    }
  }

  /** {@code arguments} are the types of its class's template variables. */
  record InstanceOf(ClassAt type, List<Type> arguments) implements Value {
    @Override
    public RuntimeType runtimeType() {
      return RuntimeType.INSTANCE;
    }

    @Override
    public Value holder() {
      return type;
    }
  }

  /** A value that some node creates. */
  sealed interface Created extends Value {
    Node node();

    @Override
    default RuntimeType runtimeType() {
      return switch (node().kind()) {
        case TABLE, ENUM_DECLARATION -> RuntimeType.TABLE;
        case ARRAY, CALL -> RuntimeType.ARRAY;
        case CLASS_DECLARATION, CLASS_EXPRESSION -> RuntimeType.CLASS;
        default -> this instanceof GeneratorAt ? RuntimeType.GENERATOR : RuntimeType.FUNCTION;
      };
    }
  }

  record TableAt(Node node) implements Created {}

  /** An array literal, or a call of {@code array}. */
  record ArrayAt(Node node) implements Created {}

  record ClassAt(Node node) implements Created {
    @Override
    public Value receiver() {
      return new InstanceOf(this, List.of());
    }
  }

  record EnumAt(Node node) implements Created {}

  /** A function, or a whole file as {@code loadfile} returns it. */
  record FunctionAt(Node node) implements Created {}

  /** What a call of that function returns. */
  record GeneratorAt(Node node) implements Created {}
}
