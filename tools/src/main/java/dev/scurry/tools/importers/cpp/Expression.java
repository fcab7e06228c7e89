package dev.scurry.tools.importers.cpp;

import java.util.List;
import java.util.function.ToLongFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Evaluates a constant expression. Casts and wrappers such as {@code Id{3}} change nothing. */
final class Expression {
  private static final Pattern TOKEN = Pattern.compile("<<|>>|[\\w:]+|\\S");
  private static final Pattern NO_EFFECT =
      Pattern.compile("\\((?:[us]?int\\d*(?:_t)?)\\)|\\.base\\(\\)|\\bto_underlying\\b");

  /** Loosest first. */
  private static final List<List<String>> OPERATORS =
      List.of(
          List.of("|"), List.of("&"), List.of("<<", ">>"), List.of("+", "-"), List.of("*", "/"));

  private final String text;
  private final List<String> tokens;
  private final ToLongFunction<String> names;
  private int at;

  Expression(String text, ToLongFunction<String> names) {
    this.text = text;
    this.names = names;
    String plain = NO_EFFECT.matcher(text).replaceAll("");
    tokens = TOKEN.matcher(plain).results().map(MatchResult::group).toList();
  }

  long value() {
    long value = binary(0);
    expect("");
    return value;
  }

  private long binary(int level) {
    if (level == OPERATORS.size()) {
      return operand();
    }
    long value = binary(level + 1);
    while (OPERATORS.get(level).contains(peek())) {
      value = apply(value, take(), binary(level + 1));
    }
    return value;
  }

  private static long apply(long left, String operator, long right) {
    return switch (operator) {
      case "|" -> left | right;
      case "&" -> left & right;
      case "<<" -> left << right;
      case ">>" -> left >> right;
      case "+" -> left + right;
      case "-" -> left - right;
      case "*" -> left * right;
      default -> left / right;
    };
  }

  private long operand() {
    String token = take();
    return switch (token) {
      case "-" -> -operand();
      case "~" -> ~operand();
      case "(" -> enclosed(")");
      case "true" -> 1;
      case "false" -> 0;
      case "UINT8_MAX" -> 0xFF;
      case "UINT16_MAX" -> 0xFFFF;
      case "UINT32_MAX" -> 0xFFFFFFFFL;
      default -> word(token);
    };
  }

  private long word(String token) {
    if (token.matches("\\d\\w*")) {
      return Long.decode(token.replaceFirst("[uUlL]+$", ""));
    }
    if (peek().equals("{")) {
      take();
      return enclosed("}");
    }
    return names.applyAsLong(token);
  }

  private long enclosed(String closer) {
    long value = binary(0);
    expect(closer);
    return value;
  }

  private void expect(String token) {
    if (!take().equals(token)) {
      throw new IllegalArgumentException("cannot work out " + text.strip());
    }
  }

  private String peek() {
    return at < tokens.size() ? tokens.get(at) : "";
  }

  private String take() {
    String token = peek();
    at++;
    return token;
  }
}
