package dev.scurry.lsp.types;

import dev.scurry.lsp.types.summary.Paths;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;

/** Writes types the way that doc comments do. */
final class Labels {
  private static final int DEEPEST = 2;

  private final Inference in;

  Labels(Inference inference) {
    this.in = inference;
  }

  String of(Type type) {
    return of(type, 0);
  }

  private String of(Type type, int depth) {
    if (type.isUnknown()) {
      return type.equals(Type.NULL) ? "null" : "any";
    }
    Set<String> labels = new LinkedHashSet<>();
    for (Value value : type.values()) {
      if (!Type.of(value).isUnknown()) {
        labels.add(of(value, depth));
      }
    }
    if (labels.stream().anyMatch(label -> label.endsWith("[]"))) {
      labels.remove("array");
    }
    return String.join("|", labels) + (type.has(Value.Plain.NULL) ? "|null" : "");
  }

  private String of(Value value, int depth) {
    Value.Plain plain = Members.plainOf(value);
    String plainName = plain.name().toLowerCase(Locale.ROOT);
    if (value instanceof Value.Undeclared undeclared) {
      return undeclared.name();
    }
    if (value instanceof Value.InstanceOf instance) {
      return nameOf(instance.type(), plainName);
    }
    if (value instanceof Value.ClassAt type) {
      return ("class " + nameOf(type, "")).strip();
    }
    if (value instanceof Value.EnumAt type) {
      return "enum " + nameOf(type, "");
    }
    if (value instanceof Value.TableAt table && table.node().hasParent(Kind.CALL)) {
      return nameOf(table, plainName);
    }
    Type element =
        plain == Value.Plain.ARRAY && depth < DEEPEST
            ? in.elements.valuesOf(Type.of(value))
            : Type.UNKNOWN;
    if (element.isUnknown()) {
      return plainName;
    }
    String inner = of(element, depth + 1);
    return (inner.contains("|") ? "(" + inner + ")" : inner) + "[]";
  }

  private String nameOf(Value.Created value, String otherwise) {
    Node holder = Paths.holder(value.node());
    return holder == null ? otherwise : in.declaration(holder).name();
  }
}
