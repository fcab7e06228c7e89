package dev.scurry.lsp.types;

import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes types the way that doc comments do. */
public final class Labels {
  private static final int DEEPEST = 2;
  private static final int MOST_FIELDS = 6;
  private static final int MOST_ALTERNATIVES = 6;

  private final Inference in;

  public Labels(Inference inference) {
    this.in = inference;
  }

  public String of(Type type) {
    return of(type, 0);
  }

  private String of(Type type, int depth) {
    if (type.isUnknown()) {
      return type.equals(Type.NULL) ? "null" : "any";
    }
    Set<String> labels = new LinkedHashSet<>();
    List<Value> values = new ArrayList<>(type.values());
    values.sort(
        Comparator.comparingInt(
            value -> value instanceof RuntimeType plain ? plain.ordinal() : -1));
    for (Value value : values) {
      if (!Type.of(value).isUnknown()) {
        labels.add(of(value, depth));
      }
    }
    if (labels.stream().anyMatch(label -> label.endsWith("[]"))) {
      labels.remove("array");
    }
    String listed = labels.stream().limit(MOST_ALTERNATIVES).collect(Collectors.joining("|"));
    return listed
        + (labels.size() > MOST_ALTERNATIVES ? "|..." : "")
        + (type.has(RuntimeType.NULL) ? "|null" : "");
  }

  private String of(Value value, int depth) {
    if (value instanceof Value.Undeclared undeclared) {
      return undeclared.name();
    }
    String plain = Objects.requireNonNull(value.runtimeType()).spelling();
    if (value instanceof Value.InstanceOf instance) {
      String name = nameOf(instance.type(), plain);
      return instance.arguments().isEmpty()
          ? name
          : name + list("<", instance.arguments(), ">", depth);
    } else if (value instanceof Value.ClassAt type) {
      return ("class " + nameOf(type, "")).strip();
    } else if (value instanceof Value.EnumAt type) {
      return "enum " + nameOf(type, "");
    } else if (value instanceof Value.TableAt table) {
      return in.scripts.stemOf(table).isEmpty() ? plain : nameOf(table, plain);
    }
    return depth < DEEPEST ? ofComposite(value, plain, depth) : plain;
  }

  private String ofComposite(Value value, String plain, int depth) {
    if (value instanceof Value.TableOf table) {
      return plain + list("<", List.of(table.key(), table.value()), ">", depth);
    } else if (value instanceof Value.FunctionOf function) {
      String result = function.result().isUnknown() ? "" : ": " + of(function.result(), depth + 1);
      return plain + list("(", function.parameters(), ")", depth) + result;
    } else if (value instanceof Value.RecordOf record) {
      StringJoiner fields =
          new StringJoiner(", ", "{ ", record.fields().size() > MOST_FIELDS ? ", ... }" : " }");
      record.fields().entrySet().stream()
          .limit(MOST_FIELDS)
          .forEach(field -> fields.add(field.getKey() + ": " + of(field.getValue(), depth + 1)));
      return fields.toString();
    }
    Type element =
        value.runtimeType() == RuntimeType.ARRAY
            ? in.elements.valuesOf(Type.of(value))
            : Type.UNKNOWN;
    if (element.isUnknown()) {
      return plain;
    }
    String inner = of(element, depth + 1);
    return (inner.contains("|") ? "(" + inner + ")" : inner) + "[]";
  }

  private String list(String open, List<Type> types, String close, int depth) {
    return types.stream()
        .map(type -> of(type, depth + 1))
        .collect(Collectors.joining(", ", open, close));
  }

  private String nameOf(Value.Created value, String otherwise) {
    Node holder = Holders.holder(value.node());
    return holder == null ? otherwise : in.declaration(holder).name();
  }
}
