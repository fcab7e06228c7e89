package dev.scurry.dap.breakpoint;

import dev.scurry.api.debug.Snippet;
import dev.scurry.dap.value.Preview;
import dev.scurry.dap.value.TimedEvaluator;
import java.util.ArrayList;
import java.util.List;

/** The text of a logpoint, with {@code {expression}}s in it. A backslash makes a brace plain. */
final class LogMessage {
  /** There is one more of these than of expressions, which go between them. */
  private final List<String> texts = new ArrayList<>();

  private final List<Snippet> expressions = new ArrayList<>();

  LogMessage(String template) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < template.length(); i++) {
      int end = template.charAt(i) == '{' ? closingBrace(template, i) : -1;
      if (end > i + 1) {
        texts.add(text.toString());
        text.setLength(0);
        expressions.add(Snippet.expression(template.substring(i + 1, end)));
        i = end;
      } else {
        i += template.startsWith("\\{", i) || template.startsWith("\\}", i) ? 1 : 0;
        text.append(template.charAt(i));
      }
    }
    texts.add(text.toString());
  }

  /** An expression that fails shows why, in its place. Only one that times out is thrown. */
  String render(TimedEvaluator evaluator) throws TimedEvaluator.Failure {
    Preview preview = Preview.wide(evaluator.probe, false);
    StringBuilder line = new StringBuilder(texts.get(0));
    for (int i = 0; i < expressions.size(); i++) {
      try {
        line.append(preview.plain(evaluator.evaluate(expressions.get(i))));
      } catch (TimedEvaluator.Failure failure) {
        if (failure.isTimeout) {
          throw failure;
        }
        line.append("<error: ").append(failure.getMessage()).append('>');
      }
      line.append(texts.get(i + 1));
    }
    return line.toString();
  }

  /** Skips the braces of nested tables and those in literals; -1 if there is none to close. */
  private static int closingBrace(String template, int open) {
    int depth = 0;
    char quote = 0;
    for (int i = open; i < template.length(); i++) {
      char character = template.charAt(i);
      if (quote != 0) {
        i += character == '\\' ? 1 : 0;
        quote = character == quote ? 0 : quote;
      } else if (character == '"' || character == '\'') {
        quote = character;
      } else if (character == '{') {
        depth++;
      } else if (character == '}' && --depth == 0) {
        return i;
      }
    }
    return -1;
  }
}
