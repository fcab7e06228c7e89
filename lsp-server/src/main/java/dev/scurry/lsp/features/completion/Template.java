package dev.scurry.lsp.features.completion;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.DeclarationKind;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.ast.Function;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a completion inserts in place of a bare name, in an editor that takes snippets.
 *
 * @param isCall whether it is a call with its arguments, which some people would rather type
 */
public record Template(String snippet, boolean isCall) {
  /** A call with a placeholder for each required argument, if the name holds a function. */
  static Optional<Template> call(Declaration callee) {
    return functionOf(callee)
        .map(
            function -> {
              List<String> required =
                  function.parameters().stream()
                      .filter(each -> each.defaultValue() == null)
                      .map(Function.Parameter::name)
                      .toList();
              String arguments =
                  IntStream.range(0, required.size())
                      .mapToObj(i -> "${" + (i + 1) + ":" + required.get(i) + "}")
                      .collect(Collectors.joining(", "));
              boolean takesMore = function.isVariadic() || !function.parameters().isEmpty();
              return new Template(
                  callee.name()
                      + "("
                      + ((required.isEmpty() && takesMore) ? "$1" : arguments)
                      + ")",
                  true);
            });
  }

  /** A method that overrides an inherited one, or a callback. It starts with {@code keyword}. */
  static Optional<Template> definition(
      Declaration model, String keyword, boolean isInATable, Dialect dialect) {
    return functionOf(model)
        .map(
            function -> {
              List<String> parameters = new ArrayList<>();
              function.parameters().forEach(each -> parameters.add(escape(each.node().text())));
              if (function.isVariadic()) {
                parameters.add("...");
              }
              String start = model.kind() == DeclarationKind.CONSTRUCTOR ? "" : keyword;
              String header = start + model.name() + "(" + String.join(", ", parameters) + ")";
              // A table has no base, though a declaration may describe its parent as a class.
              String body = isInATable ? "$0" : body(model, function, dialect);
              return new Template(header + " {\n\t" + body + "\n}", false);
            });
  }

  /** A call of the overridden method, selected so that typing replaces it. */
  private static String body(Declaration model, Function function, Dialect dialect) {
    boolean isOfAClass =
        model.node().hasParent(Kind.CLASS_BODY) || model.node().is(Kind.FUNCTION_DECLARATION);
    if (!isOfAClass || model.containerName().isEmpty() || model.doc().tag("callback") != null) {
      return "$0";
    }
    String receiver = dialect.hasDelegateKeywords() ? model.containerName() : "base";
    String arguments =
        function.parameters().stream()
            .map(Function.Parameter::name)
            .collect(Collectors.joining(", "));
    String result = model.kind() == DeclarationKind.CONSTRUCTOR ? "" : "return ";
    return "${0:" + result + receiver + "." + model.name() + "(" + arguments + ")}";
  }

  private static Optional<Function> functionOf(Declaration declaration) {
    return Optional.ofNullable(declaration.value())
        .filter(value -> value.kind().isFunction())
        .map(Function::new);
  }

  private static String escape(String code) {
    return code.replaceAll("[$}\\\\]", "\\\\$0");
  }
}
