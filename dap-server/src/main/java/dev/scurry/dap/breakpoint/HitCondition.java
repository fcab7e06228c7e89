package dev.scurry.dap.breakpoint;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which hits of a breakpoint count, such as {@code 3}, {@code >=3} or {@code %3}. */
record HitCondition(String operator, long number) {
  static final HitCondition ALWAYS = new HitCondition(">", 0);

  private static final Pattern FORM = Pattern.compile("(==?|[<>]=?|%|)\\s*(\\d{1,18})");

  static @Nullable HitCondition parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    if (!form.matches()) {
      return null;
    }
    HitCondition condition = new HitCondition(form.group(1), Long.parseLong(form.group(2)));
    return condition.operator.equals("%") && condition.number == 0 ? null : condition;
  }

  /** Hits count from 1. */
  boolean accepts(long hit) {
    return switch (operator) {
      case ">" -> hit > number;
      case ">=" -> hit >= number;
      case "<" -> hit < number;
      case "<=" -> hit <= number;
      case "%" -> hit % number == 0;
      default -> hit == number;
    };
  }
}
