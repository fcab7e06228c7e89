package dev.scurry.tools.fuzz;

import dev.scurry.lsp.format.Formatter;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.List;

/**
 * The formatter: it keeps a script valid and its tokens the same, and a second pass does nothing.
 */
public final class FormatterFuzzer {
  private FormatterFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    SyntaxTree before = SyntaxTree.parse(Inputs.text(input), Inputs.dialect(input));
    SyntaxTree after = SyntaxTree.parse(Formatter.format(before), before.dialect());
    Inputs.require(after.errors().size() == before.errors().size(), "no error is added");
    Inputs.require(outline(after.root()).equals(outline(before.root())), "the tree is the same");
    Inputs.require(Formatter.format(after).equals(after.text()), "formatting is idempotent");
  }

  private static List<Object> outline(Node node) {
    List<Object> parts =
        new ArrayList<>(List.of(node.kind().isToken() ? node.text() : node.kind()));
    node.children().forEach(child -> parts.add(outline(child)));
    return parts;
  }
}
