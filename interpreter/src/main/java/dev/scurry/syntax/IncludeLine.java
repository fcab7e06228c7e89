package dev.scurry.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one {@link Directive.Include}. It is apart so that only texts with one load a pattern. */
final class IncludeLine {
  private static final Pattern FORM =
      Pattern.compile(
          "@include\\s*+(?<once>\\bonce\\b)?\\s*+(?<beside>__PATH__\\s*\\+\\s*)?"
              + "(?<quote>[\"'])(?<path>[^\"']+)\\k<quote>\\s*+;?\\s*+(?://.*)?",
          Pattern.DOTALL);

  private IncludeLine() {}

  /** Null if the line at {@code start..end} has another form. */
  static Directive.@Nullable Include read(String text, int start, int end) {
    Matcher line = FORM.matcher(text).region(start, end);
    if (!line.matches()) {
      return null;
    }
    return new Directive.Include(
        start,
        text.charAt(end - 1) == '\r' ? end - 1 : end,
        line.group("once") != null,
        line.group("beside") != null,
        line.group("path"),
        line.start("path"));
  }
}
