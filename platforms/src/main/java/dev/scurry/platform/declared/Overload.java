package dev.scurry.platform.declared;

import dev.scurry.platform.doc.DocComment;
import dev.scurry.platform.doc.DocType;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Function;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way to call a function, as its parameters and its doc comment give it. */
public record Overload(List<Parameter> parameters, boolean isVariadic, DocType result) {
  /** One with a default value is optional. */
  public record Parameter(String name, DocType type, @Nullable Expr defaultValue) {}

  public static Overload of(Node node) {
    Function function = new Function(node);
    DocComment comment = DocComment.of(node);
    List<Parameter> parameters =
        function.parameters().stream()
            .map(
                each ->
                    new Parameter(
                        each.name(),
                        typeIn(comment.parameter(each.name()), DocType.Name.ANY),
                        each.defaultValue()))
            .toList();
    DocComment.Tag returns = comment.tag("returns");
    DocType result = typeIn(returns, returns == null ? DocType.Name.NULL : DocType.Name.ANY);
    return new Overload(parameters, function.isVariadic(), result);
  }

  public int required() {
    int count = 0;
    while (count < parameters.size() && parameters.get(count).defaultValue() == null) {
      count++;
    }
    return count;
  }

  public boolean takes(int count) {
    return count >= required() && (isVariadic || count <= parameters.size());
  }

  private static DocType typeIn(DocComment.@Nullable Tag tag, DocType absent) {
    DocType type = tag == null ? null : tag.parsedType();
    return type == null ? absent : type;
  }
}
