package dev.scurry.tools.fuzz;

import dev.scurry.runtime.SqString;
import dev.scurry.stdlib.Loader;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.SyntaxTree;
import java.util.List;
import java.util.Random;

/** The lexer, the parser, the reparser, the binder and the compiler. */
public final class SyntaxFuzzer {
  private static final int EDITS = 3;
  private static final int MAX_EDIT_LENGTH = 8;

  private SyntaxFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String text = Inputs.text(input);
    SyntaxTree tree = SyntaxTree.parse(text, Inputs.dialect(input));
    Inputs.require(spelling(tree).equals(text), "the tokens spell the text");
    SealedRun.run(
        tree.dialect(), thread -> Loader.load(thread, SqString.of("input"), input, null, true));

    Random random = new Random(text.hashCode());
    for (int i = 0; i < EDITS; i++) {
      tree = withPieceCopied(tree, random);
      SyntaxTree fresh = SyntaxTree.parse(tree.text(), tree.options());
      Inputs.require(areAlike(tree.root(), fresh.root()), "a reparse gives a fresh parse's tree");
      Inputs.require(tree.errors().equals(fresh.errors()), "a reparse gives its errors");
    }
  }

  private static SyntaxTree withPieceCopied(SyntaxTree tree, Random random) {
    String text = tree.text();
    int from = random.nextInt(text.length() + 1);
    int to = random.nextInt(text.length() + 1);
    String piece = text.substring(from, pieceEnd(text, from, random));
    return tree.edit(to, pieceEnd(text, to, random), piece);
  }

  private static int pieceEnd(String text, int start, Random random) {
    return Math.min(text.length(), start + random.nextInt(MAX_EDIT_LENGTH));
  }

  private static String spelling(SyntaxTree tree) {
    StringBuilder text = new StringBuilder();
    for (Node token = tree.tokenAt(0); token != null; token = token.nextToken()) {
      text.append(token.leadingTrivia()).append(token.text());
    }
    return text.toString();
  }

  private static boolean areAlike(Node a, Node b) {
    List<Node> ours = a.children();
    List<Node> theirs = b.children();
    boolean alike =
        a.kind() == b.kind()
            && a.start() == b.start()
            && a.end() == b.end()
            && ours.size() == theirs.size();
    for (int i = 0; alike && i < ours.size(); i++) {
      alike = areAlike(ours.get(i), theirs.get(i));
    }
    return alike;
  }
}
