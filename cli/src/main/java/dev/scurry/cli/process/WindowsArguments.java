package dev.scurry.cli.process;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * On Windows, Java's launcher replaces each letter of its arguments that the system's code page
 * lacks, with a similar one or with the wildcard {@code ?}. The environment keeps all letters, so
 * {@code scurry.cmd} puts its arguments there too.
 */
public final class WindowsArguments {
  private final String line;
  private int next;

  private WindowsArguments(String line) {
    this.line = line;
  }

  /** The arguments in the variable; or those given, if they can have lost nothing. */
  public static String[] restore(String[] given, String variable) {
    String line = System.getenv(variable);
    return line == null || isAscii(line) ? given : split(line).toArray(new String[0]);
  }

  /** Splits a command line as a C program does, and expands wildcards as Java's launcher does. */
  static List<String> split(String line) {
    return new WindowsArguments(line).words();
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }

  private List<String> words() {
    List<String> words = new ArrayList<>();
    while (next < line.length()) {
      if (isAt(' ') || isAt('\t')) {
        next++;
      } else {
        words.addAll(word());
      }
    }
    return words;
  }

  private List<String> word() {
    StringBuilder word = new StringBuilder();
    boolean isQuoted = false;
    boolean hasWildcard = false;
    while (next < line.length() && (isQuoted || !(isAt(' ') || isAt('\t')))) {
      if (isAt('\\')) {
        word.append(backslashes());
      } else if (isQuoted && line.startsWith("\"\"", next)) {
        word.append('"');
        next += 2;
      } else if (isAt('"')) {
        isQuoted = !isQuoted;
        next++;
      } else {
        hasWildcard |= !isQuoted && (isAt('*') || isAt('?'));
        word.append(line.charAt(next++));
      }
    }
    return hasWildcard ? expand(word.toString()) : List.of(word.toString());
  }

  /** They are escapes only before a quote. */
  private String backslashes() {
    int count = 0;
    for (; isAt('\\'); next++) {
      count++;
    }
    if (!isAt('"')) {
      return "\\".repeat(count);
    }
    next += count % 2;
    return "\\".repeat(count / 2) + "\"".repeat(count % 2);
  }

  private boolean isAt(char letter) {
    return next < line.length() && line.charAt(next) == letter;
  }

  /** The files whose names match the word's last part; or the word, if there are none. */
  private static List<String> expand(String word) {
    int start = Math.max(word.lastIndexOf('\\'), word.lastIndexOf('/')) + 1;
    String folder = word.substring(0, start);
    Pattern wanted = patternOf(word.substring(start));
    String[] names = new File(folder + ".").list((unused, name) -> wanted.matcher(name).matches());
    return names == null || names.length == 0
        ? List.of(word)
        : Arrays.stream(names).sorted().map(name -> folder + name).toList();
  }

  private static Pattern patternOf(String name) {
    return Pattern.compile(
        name.codePoints()
            .mapToObj(c -> c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(Character.toString(c)))
            .collect(Collectors.joining()),
        Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }
}
