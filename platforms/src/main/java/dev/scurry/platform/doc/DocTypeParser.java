package dev.scurry.platform.doc;

import dev.scurry.platform.doc.DocType.Field;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Reads a written type by recursive descent. */
final class DocTypeParser {
  private static final int MAX_DEPTH = 20;

  private final String text;
  private int at;
  private int depth;
  private boolean hasFailed;

  private DocTypeParser(String text) {
    this.text = text;
  }

  static DocType parse(String text) {
    DocTypeParser parser = new DocTypeParser(text);
    DocType type = parser.union();
    // JSDoc marks an optional parameter so.
    parser.accept("=");
    parser.skipSpace();
    return parser.hasFailed || parser.at < text.length() ? DocType.Name.ANY : type;
  }

  private DocType union() {
    if (++depth > MAX_DEPTH) {
      hasFailed = true;
    }
    Set<DocType> alternatives = new LinkedHashSet<>();
    while (!hasFailed && (alternatives.isEmpty() || accept("|"))) {
      boolean isNullable = accept("?");
      alternatives.addAll(withSuffixes(primary()).alternatives());
      if (accept("?") || isNullable) {
        alternatives.add(DocType.Name.NULL);
      }
    }
    depth--;
    return alternatives.size() == 1
        ? alternatives.iterator().next()
        : new DocType.Union(List.copyOf(alternatives));
  }

  private DocType withSuffixes(DocType primary) {
    DocType type = primary;
    for (int count = 0; count < MAX_DEPTH && accept("["); count++) {
      String parameter = name();
      expect("]");
      type =
          parameter.isEmpty()
              ? new DocType.ArrayOf(type)
              : new DocType.Lookup(type.toString(), parameter);
    }
    return type;
  }

  private DocType primary() {
    if (accept("(")) {
      return closed(union(), ")");
    }
    if (accept("[")) {
      return closed(new DocType.ArrayOf(union()), "]");
    }
    if (accept("{")) {
      return closed(new DocType.Record(fields("}")), "}");
    }
    if (accept("\"") || accept("'")) {
      return literal(text.charAt(at - 1));
    }
    if (accept("*")) {
      return DocType.Name.ANY;
    }
    accept("::");
    String name = name();
    hasFailed |= name.isEmpty();
    if (name.equals("function") && accept("(")) {
      return function();
    }
    return accept("<") ? closed(applied(name), ">") : named(name);
  }

  private DocType literal(char quote) {
    int start = at;
    int end = text.indexOf(quote, start);
    hasFailed |= end < 0;
    at = Math.max(start, end + 1);
    return new DocType.Literal(text.substring(start, Math.max(start, end)));
  }

  private DocType function() {
    List<Field> parameters = fields(")");
    boolean isVariadic = accept("...");
    expect(")");
    boolean hasResult = accept(":") || accept("->") || accept("=>");
    return new DocType.Function(parameters, isVariadic, hasResult ? union() : DocType.Name.ANY);
  }

  private List<Field> fields(String closer) {
    List<Field> fields = new ArrayList<>();
    while (!hasFailed && !sees(closer) && !sees("...") && (fields.isEmpty() || accept(","))) {
      if (!sees(closer) && !sees("...")) {
        fields.add(field());
      }
    }
    return List.copyOf(fields);
  }

  private Field field() {
    int start = at;
    String name = name();
    boolean isOptional = accept("?");
    if (!name.isEmpty() && accept(":")) {
      return new Field(name, union(), isOptional);
    }
    at = start;
    return new Field("", union(), false);
  }

  private DocType applied(String name) {
    List<DocType> arguments = new ArrayList<>();
    do {
      arguments.add(union());
    } while (!hasFailed && accept(","));
    DocType first = arguments.get(0);
    return switch (name) {
      case "array", "Array" -> new DocType.ArrayOf(first);
      case "string" -> new DocType.StringOf(first.toString());
      case "table", "Table" ->
          arguments.size() == 1
              ? new DocType.TableOf(DocType.Name.ANY, first)
              : new DocType.TableOf(first, arguments.get(1));
      default -> new DocType.Applied(name, List.copyOf(arguments));
    };
  }

  private static DocType named(String name) {
    return switch (name) {
      case "int" -> new DocType.Name("integer");
      case "boolean" -> new DocType.Name("bool");
      case "void" -> DocType.Name.NULL;
      case "number" -> new DocType.Union(List.of(named("integer"), named("float")));
      default -> new DocType.Name(name);
    };
  }

  /** A dotted path, in which {@code ::} counts as a dot; empty if there is none here. */
  private String name() {
    skipSpace();
    int start = at;
    while (isNamePartAt(at)) {
      at++;
      int separator = text.startsWith("::", at) ? 2 : text.startsWith(".", at) ? 1 : 0;
      at += isNamePartAt(at + separator) ? separator : 0;
    }
    return text.substring(start, at).replace("::", ".");
  }

  private boolean isNamePartAt(int offset) {
    return offset < text.length()
        && (Character.isLetterOrDigit(text.charAt(offset)) || text.charAt(offset) == '_');
  }

  private DocType closed(DocType type, String closer) {
    expect(closer);
    return type;
  }

  private void expect(String symbol) {
    hasFailed |= !accept(symbol);
  }

  private boolean accept(String symbol) {
    boolean isNext = sees(symbol);
    at += isNext ? symbol.length() : 0;
    return isNext;
  }

  private boolean sees(String symbol) {
    skipSpace();
    return text.startsWith(symbol, at);
  }

  private void skipSpace() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }
}
