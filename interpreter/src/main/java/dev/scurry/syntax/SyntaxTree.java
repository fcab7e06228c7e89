package dev.scurry.syntax;

import dev.scurry.text.LineIndex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The immutable result of parsing a text. Its tokens, with their trivia, spell that text. */
public final class SyntaxTree {
  /** The most levels of nesting. It keeps every recursive walk within a default Java stack. */
  public static final int MAX_HEIGHT = 500;

  private final String text;
  private final ParseOptions options;
  private final Shape root;
  private final List<SyntaxError> errors;
  private final boolean incomplete;
  private volatile @Nullable LineIndex lines;

  SyntaxTree(
      String text, ParseOptions options, Shape root, List<SyntaxError> errors, boolean incomplete) {
    this.text = text;
    this.options = options;
    this.root = root;
    this.errors = Collections.unmodifiableList(errors);
    this.incomplete = incomplete;
  }

  public static SyntaxTree parse(String text, Dialect dialect) {
    return parse(text, ParseOptions.of(dialect));
  }

  public static SyntaxTree parse(String text, ParseOptions options) {
    Parser parser = new Parser(text, options, null, null);
    try {
      return parser.parse().withBracketsRepaired();
    } catch (TreeBuilder.TooDeep e) {
      return new Parser(text, options, null, null).refuseAsTooDeep(parser.fullStart());
    }
  }

  /** Null at the first error, which spares the rest of the text and all repair. */
  static @Nullable SyntaxTree parseIfValid(String text, ParseOptions options) {
    return new Parser(text, options, null, null).parseIfValid();
  }

  /** The tree after replacing {@code start..end}. It equals a fresh parse, and costs far less. */
  public SyntaxTree edit(int start, int end, String replacement) {
    String newText = String.join("", text.substring(0, start), replacement, text.substring(end));
    return reparse(newText, start, end);
  }

  /** Like {@link #edit}, for a caller that has only the new text. */
  public SyntaxTree withText(String newText) {
    int shorter = Math.min(text.length(), newText.length());
    int prefix = 0;
    while (prefix < shorter && text.charAt(prefix) == newText.charAt(prefix)) {
      prefix++;
    }
    int suffix = 0;
    while (prefix + suffix < shorter
        && text.charAt(text.length() - 1 - suffix)
            == newText.charAt(newText.length() - 1 - suffix)) {
      suffix++;
    }
    return reparse(newText, prefix, text.length() - suffix);
  }

  private SyntaxTree reparse(String newText, int start, int oldEnd) {
    Reuse reuse = Reuse.afterEdit(this, start, oldEnd, newText.length() - text.length());
    SyntaxTree tree;
    try {
      tree = new Parser(newText, options, reuse, null).parse().withBracketsRepaired();
    } catch (TreeBuilder.TooDeep e) {
      tree = parse(newText, options);
    }
    LineIndex oldLines = lines;
    if (oldLines != null) {
      tree.lines = oldLines.edited(newText, start, oldEnd);
    }
    return tree;
  }

  /**
   * A bracket that is never closed swallows the code after it. Once we know that there is one,
   * indentation tells which it is, and a second parse ends it where its author meant it to end.
   */
  private SyntaxTree withBracketsRepaired() {
    if (errors.isEmpty()) {
      return this;
    }
    SyntaxTree repaired = repairedIfNoWorse(true, this);
    if (repaired == this || repaired.errors.size() > 1) {
      repaired = repairedIfNoWorse(false, repaired);
    }
    if (repaired == this) {
      return this;
    }
    // The C compiler makes no repair, so its verdict is that of the first parse.
    SyntaxError verdict = errors.get(0);
    List<SyntaxError> merged = new ArrayList<>();
    for (SyntaxError error : repaired.errors) {
      String compilerText = merged.isEmpty() ? verdict.compilerText() : error.compilerText();
      int rank = merged.isEmpty() ? verdict.rank() : Math.max(verdict.rank(), error.rank());
      merged.add(new SyntaxError(error.start(), error.end(), error.message(), compilerText, rank));
    }
    return new SyntaxTree(text, options, repaired.root, merged, incomplete);
  }

  /** A second parse with one guess at the unclosed brackets; else the best one so far. */
  private SyntaxTree repairedIfNoWorse(boolean isEager, SyntaxTree best) {
    Map<Integer, Integer> unclosed = UnclosedBrackets.find(this, isEager);
    if (unclosed.isEmpty()) {
      return best;
    }
    SyntaxTree repaired =
        new Parser(text, options, Reuse.around(this, unclosed.keySet()), unclosed).parse();

    return repaired.errors.isEmpty() || repaired.errors.size() > best.errors.size()
        ? best
        : repaired;
  }

  public String text() {
    return text;
  }

  public ParseOptions options() {
    return options;
  }

  public Dialect dialect() {
    return options.dialect();
  }

  /** The {@link Kind#FILE} node. */
  public Node root() {
    return new Node(this, root, null, 0, 0);
  }

  /** The errors of grammar, the C compiler's first. Binding finds those that need scopes. */
  public List<SyntaxError> errors() {
    return errors;
  }

  /** Whether the first error is that the text ends too early, so that more input could cure it. */
  public boolean isIncomplete() {
    return incomplete;
  }

  public LineIndex lines() {
    LineIndex known = lines;
    if (known == null) {
      known = LineIndex.of(text);
      lines = known;
    }
    return known;
  }

  /** The token whose text or leading trivia holds the offset; past the text, the end of file. */
  public Node tokenAt(int offset) {
    if (offset < text.length()) {
      return root().tokenAt(Math.max(offset, 0));
    }
    Shape end = root.lastChild();
    return new Node(this, end, root(), root.children.length - 1, text.length() - end.width);
  }
}
