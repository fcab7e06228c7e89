package dev.scurry.lsp.features;

import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.text.Span;
import java.util.ArrayList;
import java.util.List;

/** The functions of a script that a launch can call by name. Most of a game's code is in them. */
public final class CallableFunctions {
  /**
   * @param call the value for a launch's {@code call}
   */
  public record Callable(Span nameSpan, String call) {}

  private CallableFunctions() {}

  public static List<Callable> in(Document document) {
    List<Callable> found = new ArrayList<>();
    if (!document.isDeclaration() && document.id().path() != null) {
      collect(Outline.of(document), found);
    }
    return found;
  }

  /** What a function's body declares is not there until that function has run. */
  private static void collect(List<Outline.Symbol> symbols, List<Callable> found) {
    for (Outline.Symbol symbol : symbols) {
      if (!symbol.isFunction()) {
        collect(symbol.children(), found);
      } else if (symbol.name().matches("\\w+")) {
        boolean hasOwner = symbol.container().matches("\\w+");
        found.add(
            new Callable(
                symbol.nameSpan(), (hasOwner ? symbol.container() + "." : "") + symbol.name()));
      }
    }
  }
}
