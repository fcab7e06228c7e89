package dev.scurry.platform.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The words of a script outside its comments: names, pairs such as {@code a.b}, and directives such
 * as {@code #require}. No dialect is known yet, so this is a scan and not a parse.
 */
final class ScriptWords {
  /** The start of a file says enough, and detection must not hold up the first diagnostics. */
  private static final int MAX_BYTES = 48 << 10;

  final Set<String> used = new HashSet<>();

  /** What the script makes itself, which is no sign of a game. */
  final Set<String> defined = new HashSet<>();

  private final String text;
  private int at;

  ScriptWords(String text) {
    this.text = text;
    scan();
  }

  /** A file that can't be read has no words. */
  static ScriptWords of(Path file) {
    // What is read from a pipe would be missing when it runs.
    if (!Files.isRegularFile(file)) {
      return new ScriptWords("");
    }
    try (InputStream input = Files.newInputStream(file)) {
      // Dropping the zero bytes makes UTF-16 readable too.
      return new ScriptWords(new String(input.readNBytes(MAX_BYTES), ISO_8859_1).replace("\0", ""));
    } catch (IOException unreadable) {
      return new ScriptWords("");
    }
  }

  boolean hasAny(List<String> patterns) {
    return patterns.stream().anyMatch(pattern -> has(pattern, Set.of()));
  }

  /** Whether a word is used that fits the pattern, which may end in a star, and isn't ruled out. */
  boolean has(String pattern, Set<String> ruledOut) {
    if (!pattern.endsWith("*")) {
      return used.contains(pattern) && !ruledOut.contains(pattern);
    }
    String prefix = pattern.substring(0, pattern.length() - 1);
    for (String word : used) {
      if (word.startsWith(prefix) && !ruledOut.contains(word)) {
        return true;
      }
    }
    return false;
  }

  private void scan() {
    String previous = "";
    int previousEnd = -1;
    char quote = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (isWordPart(c) || c == '#' || c == '@') {
        int start = at;
        String word = word();
        boolean isMember = start == previousEnd + 1 && start > 0 && text.charAt(start - 1) == '.';
        used.add(word);
        String path = isMember ? previous + "." + word : word;
        used.add(path);
        boolean isDeclared =
            start == previousEnd + 1 && (previous.equals("function") || previous.equals("class"));
        if (quote == 0 && (isDeclared || isBeforeNewSlot())) {
          defined.add(path);
        }
        previous = word;
        previousEnd = at;
      } else if (quote == 0 && (text.startsWith("//", at) || text.startsWith("/*", at))) {
        int end = text.indexOf(text.charAt(at + 1) == '/' ? "\n" : "*/", at + 2);
        at = end < 0 ? text.length() : end + 1;
      } else {
        if (c == '\n' || c == quote) {
          quote = 0;
        } else if (quote == 0 && (c == '"' || c == '\'')) {
          quote = c;
        }
        at += c == '\\' ? 2 : 1;
      }
    }
  }

  private String word() {
    int start = at++;
    while (at < text.length() && isWordPart(text.charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  private boolean isBeforeNewSlot() {
    int next = at;
    while (next < text.length() && text.charAt(next) <= ' ') {
      next++;
    }
    return text.startsWith("<-", next);
  }

  private static boolean isWordPart(char c) {
    return c == '_' || (c < 128 && Character.isLetterOrDigit(c));
  }
}
