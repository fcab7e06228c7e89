package dev.scurry.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The state of one parse, and the steps that the grammar is written in. The grammar itself is in
 * {@link StatementGrammar}, {@link DeclarationGrammar} and {@link ExpressionGrammar}. Up to its
 * first error it makes the same decisions as the C compiler.
 */
final class Parser {
  static final String EXPECTED_EXPRESSION = "expression expected";
  static final String EXPECTED_NAME = "expected 'IDENTIFIER'";

  static final int NO_OPENER = -1;

  private static final int LONGEST_QUOTE = 30;

  /** Ends a parse that is wanted only if it has no errors. */
  private static final class Invalid extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Invalid() {
      super(null, null, false, false);
    }
  }

  final ParseOptions options;
  final Dialect dialect;
  final StatementGrammar statements = new StatementGrammar(this);
  final DeclarationGrammar declarations = new DeclarationGrammar(this);
  final ExpressionGrammar expressions = new ExpressionGrammar(this);

  /** The parenthesis of the {@code if} or loop whose header is being read. */
  int header = NO_OPENER;

  private final String text;
  private final Lexer lexer;
  private final TreeBuilder builder;
  private final @Nullable Reuse reuse;
  private final @Nullable Map<Integer, Integer> unclosed;
  private final List<SyntaxError> errors = new ArrayList<>();
  private boolean incomplete;
  private boolean needsValidText;
  private int depth;

  /** Further errors up to here, the end of a line that has one, would only be its echoes. */
  private int quietUntil = -1;

  /** {@code unclosed} is what {@link UnclosedBrackets} found in an earlier parse of this text. */
  Parser(
      String text,
      ParseOptions options,
      @Nullable Reuse reuse,
      @Nullable Map<Integer, Integer> unclosed) {
    this.text = text;
    this.options = options;
    this.dialect = options.dialect();
    this.reuse = reuse;
    this.unclosed = unclosed;
    this.lexer = new Lexer(text, options);
    this.builder = new TreeBuilder(text);
  }

  SyntaxTree parse() {
    readAt(0);
    if (options.mode() == ParseOptions.Mode.EXPRESSION) {
      statements.loneExpression();
    } else {
      statements.file();
    }
    return finishFile();
  }

  @Nullable SyntaxTree parseIfValid() {
    needsValidText = true;
    try {
      SyntaxTree tree = parse();
      return errors.isEmpty() ? tree : null;
    } catch (Invalid | TreeBuilder.TooDeep e) {
      return null;
    }
  }

  /** A tree of bare tokens, with one error at the token after that offset. */
  SyntaxTree refuseAsTooDeep(int offset) {
    lexer.readAt(offset);
    String message = "the code is nested too deeply (over " + SyntaxTree.MAX_HEIGHT + " levels)";
    errors.add(new SyntaxError(lexer.start, lexer.end, message, message, 0));
    for (lexer.readAt(0); !at(Kind.END_OF_FILE); lexer.readAt(lexer.end)) {
      builder.pushToken(lexer.kind, lexer);
    }
    builder.raise(Shape.HAS_ERRORS);
    finish(0, Kind.SKIPPED);
    return finishFile();
  }

  private SyntaxTree finishFile() {
    builder.pushToken(Kind.END_OF_FILE, lexer);
    finish(0, Kind.FILE);
    return new SyntaxTree(text, options, builder.last(), errors, incomplete);
  }

  // Tokens

  Kind kind() {
    return lexer.kind;
  }

  boolean at(Kind kind) {
    return lexer.kind == kind;
  }

  boolean atPlaceholder() {
    return at(Kind.IDENTIFIER) && text.charAt(lexer.start) == '@';
  }

  boolean atName() {
    return at(Kind.IDENTIFIER) || at(Kind.CONSTRUCTOR);
  }

  boolean afterNewline() {
    return lexer.afterNewline;
  }

  /** Whether the previous token ends with that mark, and is on this line. */
  boolean follows(char mark) {
    return !lexer.afterNewline && lexer.fullStart > 0 && text.charAt(lexer.fullStart - 1) == mark;
  }

  /** Whether the previous token is that word. */
  boolean follows(String word) {
    return text.startsWith(word, lexer.fullStart - word.length());
  }

  int start() {
    return lexer.start;
  }

  int fullStart() {
    return lexer.fullStart;
  }

  /** The token after this one. Only recovery may look, as reuse allows for one token alone. */
  Kind peek() {
    Lexer ahead = new Lexer(text, options);
    ahead.readAt(lexer.end);
    return ahead.kind;
  }

  void bump() {
    bumpAs(lexer.kind);
  }

  void bumpAs(Kind kind) {
    builder.pushToken(kind, lexer);
    readAt(lexer.end);
  }

  boolean accept(Kind kind) {
    if (lexer.kind != kind) {
      return false;
    }
    bump();
    return true;
  }

  boolean expect(Kind kind) {
    if (accept(kind)) {
      return true;
    }
    String expectation = "expected '" + kind.spelling() + "'";
    missing(expectation, expectation);
    return false;
  }

  /** Takes a name. A keyword in its place is an error, but is then read as the name it is. */
  boolean expectName() {
    if (!atName()) {
      if (!kind().isKeyword() || (afterNewline() && peek() != Kind.ASSIGN)) {
        missing("expected a name", EXPECTED_NAME);
        return false;
      }
      error(reservedWordMessage(), EXPECTED_NAME);
    }
    bumpAs(Kind.IDENTIFIER);
    return true;
  }

  private String reservedWordMessage() {
    String reserved = "'" + kind().spelling() + "' is a keyword";
    for (Dialect other : Dialect.PRESETS) {
      if (!kind().isKeywordIn(other)) {
        String where = " in Squirrel " + dialect.label() + " (not in " + other.label() + ")";
        return reserved + where + ", so it can't be a name";
      }
    }
    return reserved + ", so it can't be a name";
  }

  private void readAt(int offset) {
    if (needsValidText && !errors.isEmpty()) {
      throw new Invalid();
    }
    lexer.readAt(offset);
    if (!lexer.errors.isEmpty()) {
      incomplete |= errors.isEmpty() && lexer.cutOff;
      errors.addAll(lexer.errors);
      quietToEndOfLine(lexer.errors.get(lexer.errors.size() - 1).start());
      if (lexer.cutOff) {
        quietUntil = text.length();
      }
    }
  }

  // Nodes

  int mark() {
    return builder.mark();
  }

  void finish(int mark, Kind kind) {
    builder.finish(mark, kind);
  }

  /** The token or node that was completed last. */
  Shape last() {
    return builder.last();
  }

  /** Notes on the node being built what it says about the dialect. */
  void needs(int flag) {
    builder.raise(flag);
  }

  /** Guards the parser's own recursion. Each level that is entered must yield a node. */
  void enter() {
    if (++depth > SyntaxTree.MAX_HEIGHT) {
      throw new TreeBuilder.TooDeep();
    }
  }

  void leave() {
    depth--;
  }

  /** Takes the next items of a list from the old tree, if it has them. */
  boolean reuseItems(Kind list, int opener) {
    if (reuse == null) {
      return false;
    }
    int width = reuse.pushItems(lexer.fullStart, list, isUnclosed(opener), builder);
    if (width > 0) {
      readAt(lexer.fullStart + width);
    }
    return width > 0;
  }

  // Brackets. An opener is known by its offset.

  private boolean isUnclosed(int opener) {
    return unclosed != null && unclosed.containsKey(opener);
  }

  /**
   * Whether a brace here is the body after {@code if (f(x)}, whose parenthesis is known to be
   * missing. That rests on context, so the node being built is kept from reuse.
   */
  boolean atBodyOfUnclosedHeader() {
    if (isUnclosed(header)) {
      builder.raise(Shape.HAS_ERRORS);
    }
    return isUnclosed(header);
  }

  /** Whether the list that began at the opener has more items. */
  boolean inList(int opener, Kind closer) {
    if (at(closer) || at(Kind.END_OF_FILE)) {
      return false;
    }
    Integer indentation = unclosed == null ? null : unclosed.get(opener);
    if (indentation == null) {
      return true;
    }
    boolean followsAList =
        switch (kind()) {
          case RIGHT_PAREN, RIGHT_BRACKET, RIGHT_BRACE, DOT, COMMA, ELSE, CATCH -> true;
          default -> false;
        };
    if (followsAList) {
      return false;
    }
    boolean caseLabel = at(Kind.CASE) || at(Kind.DEFAULT);
    return !afterNewline()
        || UnclosedBrackets.indentationAt(text, lexer.start) > indentation - (caseLabel ? 1 : 0);
  }

  /** Ends a list. Without the closer, the C compiler would have wanted another item. */
  void close(int opener, Kind closer, String compilerText) {
    if (isUnclosed(opener) || at(Kind.END_OF_FILE)) {
      String bracket = text.substring(opener, opener + closer.spelling().length());
      String message = "this '" + bracket + "' has no closing '" + closer.spelling() + "'";
      boolean echo = !errors.isEmpty() && errors.get(errors.size() - 1).start() >= opener;
      if (echo && (closer != Kind.RIGHT_BRACE || lexer.start <= quietUntil)) {
        builder.raise(Shape.HAS_ERRORS);
      } else {
        report(opener, opener + bracket.length(), message, compilerText);
        quietUntil = lexer.start;
      }
    } else if (!accept(closer)) {
      missing("expected '" + closer.spelling() + "'", compilerText);
    }
  }

  /** Ends brackets that hold one thing. */
  void close(int opener, Kind closer) {
    if (at(closer) && !isUnclosed(opener)) {
      bump();
    } else {
      close(opener, closer, "expected '" + closer.spelling() + "'");
    }
  }

  // Errors

  /** Reports an error at the current token. */
  void error(String message, String compilerText) {
    report(lexer.start, lexer.end, message, compilerText);
  }

  void error(Foreign syntax, String compilerText) {
    error(syntax.message(dialect), compilerText);
  }

  /** Reports an error in the token or node that was completed last. */
  void errorInLast(String message, String compilerText) {
    Shape last = last();
    report(lexer.fullStart - last.width + last.trivia, lexer.fullStart, message, compilerText);
  }

  /** Reports that something is lacking: at the end of the line, if that is where it lacks. */
  void missing(String expectation, String compilerText) {
    if ((afterNewline() || at(Kind.END_OF_FILE)) && lexer.fullStart > 0 && !at(Kind.BAD_TOKEN)) {
      report(lexer.fullStart - 1, lexer.fullStart, expectation + " after this", compilerText);
    } else {
      unexpected(expectation, compilerText);
    }
  }

  void missingExpression(String expectation, String compilerText) {
    missing(expectation, compilerText);
    builder.push(Shape.MISSING);
  }

  void unexpected(String expectation, String compilerText) {
    String cause = hiddenCause();
    if (cause != null) {
      error(cause, compilerText);
    } else if (at(Kind.BAD_TOKEN) && text.charAt(lexer.start) == '#') {
      error(Foreign.HASH_COMMENT, compilerText);
    } else if (at(Kind.END_OF_FILE)) {
      error(expectation + ", found the end of the text", compilerText);
    } else {
      int end = Math.min(lexer.end, lexer.start + LONGEST_QUOTE);
      String found = text.substring(lexer.start, end).split("[\r\n]", -1)[0];
      error(expectation + ", found '" + found + "'", compilerText);
    }
  }

  /** What an editor doesn't show that is wrong with the current token, if anything is. */
  private @Nullable String hiddenCause() {
    if (at(Kind.BAD_TOKEN) && text.charAt(lexer.start) > 0x7F) {
      return StrayText.explain(text.substring(lexer.start, lexer.end), options.encoding());
    }
    return !afterNewline() && StrayText.hasLoneCr(text, lexer.fullStart, lexer.start)
        ? StrayText.LONE_CR
        : null;
  }

  /** Reports the current token as out of place, and steps over it. */
  void skip(String expectation, String compilerText) {
    int mark = mark();
    unexpected(expectation, compilerText);
    bump();
    finish(mark, Kind.SKIPPED);
  }

  private void report(int start, int end, String message, String compilerText) {
    builder.raise(Shape.HAS_ERRORS);
    if (start <= quietUntil
        && (lexer.start <= quietUntil || text.indexOf('\n', start) >= quietUntil)) {
      return;
    }
    incomplete |= errors.isEmpty() && at(Kind.END_OF_FILE) && compilerText.contains("expected");
    int rank = SyntaxError.rankAfter(lexer.fullStart);
    errors.add(new SyntaxError(start, end, message, compilerText, rank));
    quietToEndOfLine(start);
    quietUntil = Math.max(quietUntil, lexer.start);
  }

  private void quietToEndOfLine(int offset) {
    if (offset > quietUntil) {
      int lineEnd = text.indexOf('\n', offset);
      quietUntil = lineEnd < 0 ? text.length() : lineEnd;
    }
  }
}
