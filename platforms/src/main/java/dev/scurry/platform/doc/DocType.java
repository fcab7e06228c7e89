package dev.scurry.platform.doc;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** A type as a doc comment writes it. Names are not resolved here. Each form prints as written. */
public sealed interface DocType {
  /** Never fails: what can't be read is {@link Name#ANY}. */
  static DocType parse(String text) {
    return DocTypeParser.parse(text);
  }

  /** The members of a union, or else this type alone. */
  default List<DocType> alternatives() {
    return List.of(this);
  }

  /**
   * A built-in type, a class, table or enum by its dotted path, {@code this}, or a template
   * variable. Other spellings of built-in types, such as {@code int}, have become the usual ones.
   */
  record Name(String path) implements DocType {
    public static final Name ANY = new Name("any");
    public static final Name NULL = new Name("null");

    @Override
    public String toString() {
      return path;
    }
  }

  /** {@code A|B}, of two or more types that are no unions. */
  record Union(List<DocType> alternatives) implements DocType {
    @Override
    public String toString() {
      return alternatives.stream().map(DocType::toString).collect(joining("|"));
    }
  }

  /** {@code T[]}, {@code [T]} or {@code array<T>}. */
  record ArrayOf(DocType element) implements DocType {
    @Override
    public String toString() {
      boolean isLoose = element instanceof Union || element instanceof Function;
      return isLoose ? "(" + element + ")[]" : element + "[]";
    }
  }

  /** {@code table<K, V>}. */
  record TableOf(DocType key, DocType value) implements DocType {
    @Override
    public String toString() {
      return "table<" + key + ", " + value + ">";
    }
  }

  /** {@code Name<A, B>}, for a class that has template variables. */
  record Applied(String path, List<DocType> arguments) implements DocType {
    @Override
    public String toString() {
      return arguments.stream().map(DocType::toString).collect(joining(", ", path + "<", ">"));
    }
  }

  /**
   * {@code string<Set>}: one of a named set, the name of a function or of a new global, code, or a
   * script's path.
   */
  record StringOf(String content) implements DocType {
    public static final String FUNCTION = "function";
    public static final String GLOBAL = "global";
    public static final String CODE = "code";
    public static final String SCRIPT = "script";

    @Override
    public String toString() {
      return "string<" + content + ">";
    }
  }

  /** {@code "text"}: that string alone. */
  record Literal(String text) implements DocType {
    @Override
    public String toString() {
      return '"' + text + '"';
    }
  }

  /** {@code Set[parameter]}: the type that a set of strings gives that argument. */
  record Lookup(String set, String parameter) implements DocType {
    @Override
    public String toString() {
      return set + "[" + parameter + "]";
    }
  }

  /** A field of a record or a parameter of a function, whose name may be empty. */
  record Field(String name, DocType type, boolean isOptional) {
    @Override
    public String toString() {
      return name.isEmpty() ? type.toString() : name + (isOptional ? "?: " : ": ") + type;
    }
  }

  /** A table with known slots: <code>{ id: integer, name?: string }</code>. */
  record Record(List<Field> fields) implements DocType {
    @Override
    public String toString() {
      return fields.stream().map(Field::toString).collect(joining(", ", "{ ", " }"));
    }
  }

  /** {@code function(a: A, B, ...): R}. Without a result it is {@link Name#ANY}. */
  record Function(List<Field> parameters, boolean isVariadic, DocType result) implements DocType {
    @Override
    public String toString() {
      String list = parameters.stream().map(Field::toString).collect(joining(", "));
      String rest = !isVariadic ? "" : list.isEmpty() ? "..." : ", ...";
      return "function(" + list + rest + ")" + (result.equals(Name.ANY) ? "" : ": " + result);
    }
  }
}
