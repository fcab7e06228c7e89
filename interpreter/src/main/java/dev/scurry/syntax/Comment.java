package dev.scurry.syntax;

import java.util.ArrayList;
import java.util.List;

/** A comment, or a line for a preprocessor, with its markers and without its line break. */
public record Comment(int start, int end, String text) {
  public boolean isBlock() {
    return text.startsWith("/*");
  }

  /** The comments in a stretch of trivia. */
  static List<Comment> between(String source, int from, int to) {
    List<Comment> comments = new ArrayList<>();
    int at = from;
    while (at < to && source.charAt(at) != 0) {
      if (source.charAt(at) <= ' ') {
        at++;
        continue;
      }
      boolean block = source.startsWith("/*", at);
      int close = block ? source.indexOf("*/", at + 2) : source.indexOf('\n', at);
      int end = close < 0 ? to : Math.min(to, block ? close + 2 : close);
      int textEnd = !block && source.charAt(end - 1) == '\r' ? end - 1 : end;
      comments.add(new Comment(at, textEnd, source.substring(at, textEnd)));
      at = end;
    }
    return comments;
  }
}
