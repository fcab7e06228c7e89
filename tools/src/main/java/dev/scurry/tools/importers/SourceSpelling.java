package dev.scurry.tools.importers;

import dev.scurry.platform.draft.NameHints;
import java.util.regex.Pattern;

/** Spells names and strings as Squirrel source. */
public final class SourceSpelling {
  private static final Pattern WORD = Pattern.compile("[A-Za-z_]\\w*");

  private SourceSpelling() {}

  public static boolean isIdentifier(String name) {
    return WORD.matcher(name).matches() && !NameHints.isKeyword(name);
  }

  public static String string(String text) {
    String escaped =
        text.replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n")
            .replace("\r", "\\r")
            .replace("\t", "\\t");
    return '"' + escaped + '"';
  }

  /** A name from another language, made fit for a parameter: {@code class} gives {@code class_}. */
  static String parameterName(String name) {
    String word = name.replaceAll("\\W+", "_");
    return isIdentifier(word) ? word : NameHints.isKeyword(word) ? word + "_" : "_" + word;
  }
}
