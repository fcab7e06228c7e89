package dev.scurry.syntax;

import dev.scurry.syntax.traits.Behaviour;
import dev.scurry.syntax.traits.Syntax;
import dev.scurry.text.Encoding;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads one token at a time, from any token boundary. It carries no state from token to token and
 * looks at most {@link #LOOKAHEAD} characters past one, which is what makes reuse sound.
 */
final class Lexer {
  static final int LOOKAHEAD = 2;

  private final String text;
  private final ParseOptions options;
  private final Dialect dialect;

  // The current token.
  Kind kind = Kind.END_OF_FILE;
  int fullStart;
  int start;
  int end;
  int wordHash;

  /** Whether a line break precedes the token. One inside a block comment does not count. */
  boolean afterNewline;

  /** Whether the text ended inside a comment or a string that may span lines. */
  boolean cutOff;

  /** The faults in the current token and its trivia. */
  final List<SyntaxError> errors = new ArrayList<>();

  /** If set, receives each directive that is passed. */
  @Nullable List<Directive> directives;

  Lexer(String text, ParseOptions options) {
    this.text = text;
    this.options = options;
    this.dialect = options.dialect();
  }

  /** Reads the token whose trivia starts at that offset. */
  void readAt(int offset) {
    options.noteProgress();
    if (!errors.isEmpty()) {
      errors.clear();
    }
    fullStart = offset;
    end = offset;
    afterNewline = false;
    cutOff = false;
    skipTrivia();
    start = end;
    kind = token();
  }

  /** As in C, a NUL ends the text. */
  private char at(int offset) {
    return offset < text.length() ? text.charAt(offset) : 0;
  }

  private boolean take(char expected) {
    if (at(end) != expected) {
      return false;
    }
    end++;
    return true;
  }

  private void skipTrivia() {
    while (true) {
      char c = at(end);
      if (c == ' ' || c == '\t' || c == '\r') {
        end++;
      } else if (c == '\n') {
        afterNewline = true;
        end++;
      } else if (c == '/' && at(end + 1) == '/') {
        skipLineComment();
      } else if (c == '/' && at(end + 1) == '*') {
        skipBlockComment();
      } else if (c == '#' && (dialect.has(Syntax.HASH_COMMENTS) || (end == 0 && at(1) == '!'))) {
        skipLineComment();
      } else if (c == '@' && isLetter(at(end + 1)) && (afterNewline || fullStart == 0)) {
        skipDirective();
      } else {
        if (c == 0) {
          end = text.length();
        }
        return;
      }
    }
  }

  private void skipLine() {
    for (char c = at(end); c != '\n' && c != 0; c = at(end)) {
      end++;
    }
  }

  /** With lone CRs for line ends, C takes all the rest for this comment, and says nothing. */
  private void skipLineComment() {
    int opening = end;
    skipLine();
    if (at(end) == 0 || at(end + 1) == 0) {
      int lineEnd = text.indexOf('\r', opening);
      if (lineEnd >= 0 && lineEnd < end && !text.substring(lineEnd, end).isBlank()) {
        String message = "this comment hides the rest of the file: " + StrayText.LONE_CR;
        error(opening, lineEnd, message, message);
      }
    }
  }

  private void skipBlockComment() {
    int opening = end;
    end += 2;
    for (char c = at(end); c != 0; c = at(end)) {
      end++;
      if (c == '*' && take('/')) {
        return;
      }
    }
    cutOff = true;
    error(opening, opening + 2, "this comment is never closed", "missing \"*/\" in comment");
  }

  private void skipDirective() {
    int opening = end++;
    while (isLetter(at(end))) {
      end++;
    }
    int wordEnd = end;
    String word = text.substring(opening, end);
    skipLine();
    boolean isInclude = word.equals("@include");
    Directive include = isInclude ? IncludeLine.read(text, opening, end) : null;
    if (include != null) {
      note(include);
      return;
    }
    String message =
        isInclude
            ? "Scurry follows only '@include [once] [__PATH__ +] \"path\"'"
            : "'"
                + word
                + "' is for a preprocessor, such as Electric Imp's Builder; Squirrel can't compile it";
    error(
        opening,
        wordEnd,
        message,
        dialect.has(Syntax.LAMBDAS) ? "expected '('" : "string expected");
  }

  private void note(Directive directive) {
    if (directives != null) {
      directives.add(directive);
    }
  }

  private Kind token() {
    if (end == text.length()) {
      return Kind.END_OF_FILE;
    }
    char c = text.charAt(end++);
    if (isLetter(c)) {
      return word(c);
    }
    return switch (c) {
      case '(' -> Kind.LEFT_PAREN;
      case ')' -> Kind.RIGHT_PAREN;
      case '[' -> Kind.LEFT_BRACKET;
      case ']' -> Kind.RIGHT_BRACKET;
      case '{' -> Kind.LEFT_BRACE;
      case '}' -> Kind.RIGHT_BRACE;
      case ',' -> Kind.COMMA;
      case ';' -> Kind.SEMICOLON;
      case '?' -> Kind.QUESTION;
      case '^' -> Kind.CARET;
      case '~' -> Kind.TILDE;
      case '.' -> dots();
      case ':' -> take(':') ? Kind.DOUBLE_COLON : Kind.COLON;
      case '=' -> take('=') ? Kind.EQUAL : Kind.ASSIGN;
      case '!' -> take('=') ? Kind.NOT_EQUAL : Kind.BANG;
      case '&' -> take('&') ? Kind.AND_AND : Kind.AMPERSAND;
      case '|' -> take('|') ? Kind.OR_OR : Kind.PIPE;
      case '*' -> take('=') ? Kind.STAR_ASSIGN : Kind.STAR;
      case '%' -> take('=') ? Kind.PERCENT_ASSIGN : Kind.PERCENT;
      case '+' -> take('=') ? Kind.PLUS_ASSIGN : take('+') ? Kind.PLUS_PLUS : Kind.PLUS;
      case '-' -> take('=') ? Kind.MINUS_ASSIGN : take('-') ? Kind.MINUS_MINUS : Kind.MINUS;
      case '/' -> take('=') ? Kind.SLASH_ASSIGN : take('>') ? Kind.ATTRIBUTES_CLOSE : Kind.SLASH;
      case '<' -> afterLess();
      case '>' -> afterGreater();
      case '@' -> take('"') ? verbatimString() : take('{') ? placeholder() : lambdaSign();
      case '"', '\'' -> quoted(c);
      case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> number(c);
      default -> badToken(c);
    };
  }

  private Kind word(char first) {
    int hash = first;
    int next = end;
    for (char c = at(next); isLetter(c) || isDigit(c); c = at(++next)) {
      hash = 31 * hash + c;
    }
    end = next;
    wordHash = hash;
    return Keywords.classify(text, start, end, hash, dialect);
  }

  private Kind dots() {
    if (!take('.')) {
      return Kind.DOT;
    }
    if (take('.')) {
      return Kind.ELLIPSIS;
    }
    error(start, end, "'..' is not an operator; '+' joins strings", "invalid token '..'");
    return Kind.DOT;
  }

  private Kind afterLess() {
    if (take('=')) {
      return take('>') ? Kind.THREE_WAY : Kind.LESS_EQUAL;
    }
    if (take('-')) {
      return Kind.NEW_SLOT;
    }
    return take('<') ? Kind.SHIFT_LEFT : take('/') ? Kind.ATTRIBUTES_OPEN : Kind.LESS;
  }

  private Kind afterGreater() {
    if (take('>')) {
      return take('>') ? Kind.UNSIGNED_SHIFT_RIGHT : Kind.SHIFT_RIGHT;
    }
    return take('=') ? Kind.GREATER_EQUAL : Kind.GREATER;
  }

  private Kind placeholder() {
    while (at(end) != '}' && at(end) != '\n' && at(end) != 0) {
      end++;
    }
    if (take('}')) {
      note(new Directive.Placeholder(start, end, text.substring(start + 2, end - 1).strip()));
    } else {
      error(start, start + 2, "this '@{' has no closing '}' on its line", "expected '('");
    }
    wordHash = 0;
    return Kind.IDENTIFIER;
  }

  private Kind lambdaSign() {
    if (!dialect.has(Syntax.LAMBDAS)) {
      error(start, end, Foreign.LAMBDA.message(dialect), "string expected");
    }
    return Kind.AT;
  }

  private Kind badToken(char first) {
    if (first == '#') {
      skipLine();
    } else if (first < ' ' || first == 0x7F) {
      String message = "unexpected control character (code " + (int) first + ")";
      error(start, end, message, "unexpected character(control)");
    } else {
      while (at(end) > 0x7F) {
        end++;
      }
    }
    return Kind.BAD_TOKEN;
  }

  private Kind number(char first) {
    if (first == '0' && (take('x') || take('X'))) {
      skipDigits(16, Integer.MAX_VALUE);
      int most = dialect.has(Behaviour.INT32) ? 8 : 16;
      if (end - start - 2 > most) {
        String message = "a hexadecimal number has at most " + most + " digits";
        error(start, end, message, "too many digits for an Hex number");
      }
      return Kind.INTEGER;
    }
    if (first == '0' && skipDigits(8, Integer.MAX_VALUE)) {
      if (skipDigits(10, Integer.MAX_VALUE)) {
        String message = "a number that starts with 0 is octal, so it can't have an 8 or 9";
        error(start, end, message, "invalid octal number");
      }
      return Kind.INTEGER;
    }
    // The C lexer takes any run of digits, points and exponents, and ignores what makes no sense.
    Kind result = Kind.INTEGER;
    while (true) {
      skipDigits(10, Integer.MAX_VALUE);
      if (take('e') || take('E')) {
        if (at(end) == '+' || at(end) == '-') {
          end++;
        }
        if (!isDigit(at(end))) {
          error(start, end, "this exponent has no digits", "exponent expected");
        }
      } else if (!take('.')) {
        return result;
      }
      result = Kind.FLOAT;
    }
  }

  private boolean skipDigits(int radix, int most) {
    int first = end;
    while (end - first < most && LiteralValues.digit(at(end), radix) >= 0) {
      end++;
    }
    return end > first;
  }

  private Kind verbatimString() {
    while (at(end) != 0) {
      if (text.charAt(end++) == '"' && !take('"')) {
        return Kind.STRING;
      }
    }
    cutOff = true;
    unfinished(start + 2, false);
    return Kind.STRING;
  }

  private Kind quoted(char quote) {
    Kind result = quote == '"' ? Kind.STRING : Kind.INTEGER;
    boolean hasSplitCharacter = false;
    for (char c = at(end); c != quote; c = at(end)) {
      if (c == 0) {
        unfinished(start + 1, hasSplitCharacter);
        return result;
      }
      if (c == '\n') {
        String message =
            hasSplitCharacter
                ? StrayText.TRAILING_BACKSLASH
                : "the closing quote is missing; only @\"...\" can span lines";
        error(start, end, message, "newline in a constant");
        return result;
      }
      end++;
      if (c == '\\') {
        hasSplitCharacter |= endsCharacter(end - 1) && at(end) == quote;
        escape();
      }
    }
    end++;
    if (result == Kind.INTEGER && errors.isEmpty()) {
      checkCharacter();
    }
    return result;
  }

  private void unfinished(int contentStart, boolean hasSplitCharacter) {
    String compilerText = end == contentStart ? "error parsing the string" : "unfinished string";
    error(
        start,
        contentStart,
        hasSplitCharacter ? StrayText.TRAILING_BACKSLASH : "this string is never closed",
        compilerText);
  }

  private void escape() {
    int backslash = end - 1;
    char letter = at(end);
    if (letter != 0 && letter != '\n') {
      end++;
    }
    boolean unicode = letter == 'u' || letter == 'U';
    if (letter == 'x' || (unicode && dialect.has(Syntax.UNICODE_ESCAPES))) {
      if (!skipDigits(16, LiteralValues.escapeDigits(letter, dialect))) {
        String message = "this escape needs hexadecimal digits";
        error(backslash, end, message, "hexadecimal number expected");
      }
    } else if (LiteralValues.escaped(letter) < 0) {
      String message =
          unicode
              ? Foreign.UNICODE_ESCAPE.message(dialect)
              : endsCharacter(backslash)
                  ? StrayText.TRAILING_BACKSLASH
                  : "unknown escape; write '\\\\' for a backslash";
      error(backslash, end, message, "unrecognised escaper char");
    }
  }

  /** Whether the backslash there may be the second byte of a character in a legacy encoding. */
  private boolean endsCharacter(int backslash) {
    return options.encoding() == Encoding.BYTES && at(backslash - 1) > 0x80;
  }

  private void checkCharacter() {
    int length = LiteralValues.string(text.substring(start, end), options).length;
    if (length == 0) {
      error(start, end, "a character literal can't be empty", "empty constant");
    } else if (length > 1) {
      String message = "single quotes hold one byte; a string needs double quotes";
      error(start, end, message, "constant too long");
    }
  }

  private void error(int from, int to, String message, String compilerText) {
    int rank = SyntaxError.rankWhileReading(fullStart);
    errors.add(new SyntaxError(from, to, message, compilerText, rank));
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
