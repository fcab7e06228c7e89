package dev.scurry.lsp.types;

import dev.scurry.syntax.Node;
import dev.scurry.syntax.binding.Variable;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives meaning to the types in doc comments: {@code A.B}, {@code A|B}, {@code T[]}, {@code [T]}.
 */
final class DocTypes {
  private static final int LONGEST = 200;

  private final Inference in;
  private final Map<Node, DocComment> comments = new HashMap<>();

  DocTypes(Inference inference) {
    this.in = inference;
  }

  /** The type in a tag of the node's comment; null if there is none. */
  @Nullable Type tagged(Node node, String tagName, Type receiver) {
    boolean mayHaveIt = DocComment.mentions(node, tagName.equals("returns") ? "return" : tagName);
    return mayHaveIt ? of(commentOf(node).tag(tagName), node, receiver) : null;
  }

  @Nullable Type parameter(Node function, String name) {
    return DocComment.mentions(function, "param")
        ? of(commentOf(function).parameter(name), function, Type.UNKNOWN)
        : null;
  }

  private DocComment commentOf(Node node) {
    return comments.computeIfAbsent(node, DocComment::of);
  }

  private @Nullable Type of(DocComment.@Nullable Tag tag, Node at, Type receiver) {
    if (tag == null || tag.type().isEmpty() || tag.type().length() > LONGEST) {
      return null;
    }
    Type type = parse(tag.type(), at, receiver);
    // Nothing holds a script to its comments, whereas a declaration file is all that we have.
    boolean trusted = in.catalog.documentOf(at).isDeclaration() || tag.name().equals("extends");
    return trusted ? type : type.orOther();
  }

  private Type parse(String written, Node at, Type receiver) {
    String text = written.strip();
    int bar = topLevelBar(text);
    if (bar >= 0) {
      return parse(text.substring(0, bar), at, receiver)
          .or(parse(text.substring(bar + 1), at, receiver));
    }
    int last = text.length() - 1;
    if (text.endsWith("[]")) {
      return arrayOf(parse(text.substring(0, last - 1), at, receiver));
    }
    if (text.startsWith("[") && text.endsWith("]")) {
      return arrayOf(parse(text.substring(1, last), at, receiver));
    }
    if (text.startsWith("(") && text.endsWith(")")) {
      return parse(text.substring(1, last), at, receiver);
    }
    if (text.regionMatches(true, 0, "array<", 0, 6) && text.endsWith(">")) {
      return arrayOf(parse(text.substring(6, last), at, receiver));
    }
    if (text.startsWith("?") || text.endsWith("?")) {
      return parse(text.replace("?", ""), at, receiver).or(Type.NULL);
    }
    return named(text, at, receiver);
  }

  private static Type arrayOf(Type element) {
    return Type.of(new Value.ArrayOf(element));
  }

  private static int topLevelBar(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += "([<".indexOf(c) >= 0 ? 1 : ")]>".indexOf(c) >= 0 ? -1 : 0;
      if (c == '|' && depth == 0) {
        return i;
      }
    }
    return -1;
  }

  private Type named(String name, Node at, Type receiver) {
    if (name.equals("this")) {
      return receiver;
    }
    if (name.equals("T") && in.catalog.documentOf(at).isBuiltIn()) {
      return in.elements.valuesOf(receiver);
    }
    Type builtIn = builtIn(name);
    if (builtIn != null) {
      return builtIn;
    }
    Type declared = declared(name, at);
    if (!declared.isUnknown()) {
      return declared.map(v -> Type.of(v instanceof Value.ClassAt c ? new Value.InstanceOf(c) : v));
    }
    builtIn = builtIn(name.toLowerCase(Locale.ROOT));
    return builtIn != null ? builtIn : Type.of(new Value.Undeclared(name));
  }

  private Type declared(String path, Node at) {
    String[] parts = path.replaceFirst("^::", "").split("\\.|::", -1);
    Type type = in.globals.typeOf(parts[0], at);
    if (type.isUnknown() && !in.catalog.documentOf(at).isDeclaration()) {
      for (Variable local : in.scopes.around(at.tokenAt(at.start())).variables()) {
        if (local.name().equals(parts[0]) && local.function().parent() == null) {
          type = in.locals.typeOf(local);
        }
      }
    }
    for (int i = 1; i < parts.length; i++) {
      type = in.members.typeOf(type, parts[i], at);
    }
    return type.map(v -> v instanceof Value.EnumAt ? in.elements.valuesOf(Type.of(v)) : Type.of(v));
  }

  /** The type with that name in doc comments, or in the result of {@code typeof}. */
  static @Nullable Type builtIn(String name) {
    return switch (name) {
      case "integer", "int" -> Type.INTEGER;
      case "float" -> Type.FLOAT;
      case "number" -> Type.INTEGER.or(Type.FLOAT);
      case "bool", "boolean" -> Type.BOOL;
      case "string" -> Type.STRING;
      case "null", "void" -> Type.NULL;
      case "any", "*", "" -> Type.UNKNOWN;
      case "table", "array", "function", "class", "instance", "generator", "thread", "weakref" ->
          Type.of(Value.Plain.valueOf(name.toUpperCase(Locale.ROOT)));
      default -> null;
    };
  }
}
