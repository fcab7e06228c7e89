package dev.scurry.lsp.types;

import dev.scurry.syntax.Node;

/** One thing that an expression may evaluate to. Most are known by the code that creates them. */
sealed interface Value {
  /** A value of which only the built-in type is known, if that. */
  enum Plain implements Value {
    UNKNOWN,
    NULL,
    INTEGER,
    FLOAT,
    BOOL,
    STRING,
    TABLE,
    ARRAY,
    FUNCTION,
    CLASS,
    INSTANCE,
    GENERATOR,
    THREAD,
    WEAKREF
  }

  /** The root table, which here also holds the constants. */
  record Root() implements Value {}

  /** Something of the host's, such as {@code Const.Perks}, to which scripts may add slots. */
  record Host(String path) implements Value {}

  /** A type that a doc comment names and that no script declares. */
  record Undeclared(String name) implements Value {}

  /** An array whose elements are known, though not the code that made it. */
  record ArrayOf(Type element) implements Value {}

  record InstanceOf(ClassAt type) implements Value {}

  /** A value that some node creates. */
  sealed interface Created extends Value {
    Node node();
  }

  record TableAt(Node node) implements Created {}

  /** An array literal, or a call of {@code array}. */
  record ArrayAt(Node node) implements Created {}

  record ClassAt(Node node) implements Created {}

  record EnumAt(Node node) implements Created {}

  /** A function, or a whole file as {@code loadfile} returns it. */
  record FunctionAt(Node node) implements Created {}

  /** What a call of that function returns. */
  record GeneratorAt(Node node) implements Created {}
}
