package dev.scurry.lsp.features.completion;

import dev.scurry.platform.Loader;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fixed words that completion offers. */
final class Vocabulary {
  /** {@code body} is in the snippet syntax that editors share. */
  record Snippet(String label, String body) {
    String preview() {
      return body.replaceAll("\\$\\{\\d:([^}]*)}|\\$\\d", "$1");
    }
  }

  static final List<Snippet> SNIPPETS =
      List.of(
          new Snippet("function", "function ${1:name}($2) {\n\t$0\n}"),
          new Snippet("class", "class ${1:Name} {\n\tconstructor($2) {\n\t\t$0\n\t}\n}"),
          new Snippet("if", "if (${1:condition}) {\n\t$0\n}"),
          new Snippet("for", "for (local ${1:i} = 0; ${1:i} < ${2:count}; ${1:i}++) {\n\t$0\n}"),
          new Snippet("foreach", "foreach (${1:key}, ${2:value} in ${3:container}) {\n\t$0\n}"),
          new Snippet("while", "while (${1:condition}) {\n\t$0\n}"),
          new Snippet("switch", "switch (${1:value}) {\n\tcase ${2:0}:\n\t\t$0\n\t\tbreak\n}"),
          new Snippet("try", "try {\n\t$0\n} catch (${1:error}) {\n}"));

  static final List<String> DOC_TAGS =
      List.of("param", "returns", "type", "this", "extends", "deprecated", "template");

  static final List<String> DECLARATION_TAGS = List.of("callback", "typedef", "scoped", "partial");

  static final List<String> TYPE_NAMES =
      words(
          "integer float string bool table array function class instance generator thread any null");

  static final Set<String> SPECIAL_METHODS =
      Set.copyOf(
          words(
              "constructor _get _set _newslot _delslot _add _sub _mul _div _modulo _unm _typeof"
                  + " _cmp _call _cloned _nexti _tostring _inherited _newmember"));

  private Vocabulary() {}

  static List<String> keywords(Dialect dialect) {
    return Arrays.stream(Kind.values())
        .filter(kind -> kind.isKeywordIn(dialect))
        .map(Kind::spelling)
        .toList();
  }

  /** The keywords that can start a member of that kind of list. */
  static List<String> memberKeywords(Kind list) {
    return words(list == Kind.CLASS_BODY ? "function constructor static" : "function");
  }

  /** Most hosts' loaders add {@code .nut} themselves. */
  static boolean needsExtension(String name, @Nullable Loader loader) {
    return loader != null
        && loader.role() == Loader.Role.RUNS
        && !Set.of("include", "IncludeScript", "DoIncludeScript", "load_module").contains(name);
  }

  private static List<String> words(String spaced) {
    return List.of(spaced.split(" "));
  }
}
