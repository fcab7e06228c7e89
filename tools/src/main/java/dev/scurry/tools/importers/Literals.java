package dev.scurry.tools.importers;

import java.util.Set;
import java.util.regex.Pattern;

/** Spells names and strings as Squirrel source. */
public final class Literals {
  private static final Pattern WORD = Pattern.compile("[A-Za-z_]\\w*");
  private static final Set<String> KEYWORDS =
      Set.of(
          """
          base break case catch class clone const constructor continue default delete do else enum \
          extends false for foreach function if in instanceof local null rawcall resume return \
          static switch this throw true try typeof while yield __FILE__ __LINE__\
          """
              .split(" "));

  private Literals() {}

  public static boolean isIdentifier(String name) {
    return WORD.matcher(name).matches() && !KEYWORDS.contains(name);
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
    return isIdentifier(word) ? word : KEYWORDS.contains(word) ? word + "_" : "_" + word;
  }
}
