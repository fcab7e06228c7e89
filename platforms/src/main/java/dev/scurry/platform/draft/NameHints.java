package dev.scurry.platform.draft;

import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.Kind;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the spelling of a name suggests. */
public final class NameHints {
  private static final Pattern CONSTANT = Pattern.compile("[A-Z][A-Z0-9_]+");
  private static final Pattern VERB =
      Pattern.compile("(?i:get|find|create|make|new|load|open|read|spawn|add|query)(?=[A-Z_])_?");
  private static final Set<String> KEYWORDS =
      Arrays.stream(Kind.values())
          .filter(kind -> kind.isKeywordIn(Dialect.NEWEST))
          .map(Kind::spelling)
          .collect(Collectors.toUnmodifiableSet());

  /** In shorter names, one letter makes another word. */
  private static final int SHORTEST_TYPO = 5;

  private NameHints() {}

  public static boolean isConstant(String name) {
    return CONSTANT.matcher(name).matches();
  }

  public static boolean isKeyword(String name) {
    return KEYWORDS.contains(name);
  }

  /** Whether it reads as a class: capitalised, and with no verb such as {@code Get} in front. */
  static boolean isNoun(String name) {
    return Character.isUpperCase(name.charAt(0)) && !VERB.matcher(name).lookingAt();
  }

  /** {@code FindPlayer} gives {@code Player}. */
  static String noun(String name) {
    var verb = VERB.matcher(name);
    String rest =
        verb.lookingAt() && verb.end() < name.length() ? name.substring(verb.end()) : name;
    return Character.isLetter(rest.charAt(0))
        ? Character.toUpperCase(rest.charAt(0)) + rest.substring(1)
        : "The" + rest;
  }

  /** The first in the alphabet of the known names of which this is likely a misspelling. */
  static @Nullable String meantBy(String name, Iterable<String> known) {
    String meant = null;
    for (String other : known) {
      if (isTypo(name, other) && (meant == null || other.compareTo(meant) < 0)) {
        meant = other;
      }
    }
    return meant;
  }

  public static boolean isTypo(String name, String other) {
    if (Math.abs(name.length() - other.length()) > 1 || name.equals(other)) {
      return false;
    }
    if (name.equalsIgnoreCase(other)) {
      // `Player` and `player`, or `TANK` and `Tank`, are commonly two things.
      return name.length() >= SHORTEST_TYPO
          && isConstant(name) == isConstant(other)
          && !name.substring(1).equals(other.substring(1));
    }
    if (Math.max(name.length(), other.length()) < SHORTEST_TYPO) {
      return false;
    }
    int shorter = Math.min(name.length(), other.length());
    int start = 0;
    while (start < shorter && name.charAt(start) == other.charAt(start)) {
      start++;
    }
    int end = 0;
    while (start + end < shorter
        && name.charAt(name.length() - 1 - end) == other.charAt(other.length() - 1 - end)) {
      end++;
    }
    String typed = name.substring(start, name.length() - end);
    String right = other.substring(start, other.length() - end);
    return isSlip(typed, right) && !areSiblings(name, start, typed + right, end == 0);
  }

  /** One letter changed, added or left out, or two swapped. */
  private static boolean isSlip(String typed, String right) {
    return (typed.length() <= 1 && right.length() <= 1)
        || (typed.length() == 2 && new StringBuilder(typed).reverse().toString().equals(right));
  }

  /**
   * APIs are full of pairs such as GetX and SetX, PosX and PosY, Slot1 and Slot2, print and rprint.
   */
  private static boolean areSiblings(String name, int start, String differing, boolean atEnd) {
    String letters = differing.toLowerCase(Locale.ROOT);
    return differing.matches(".*\\d.*")
        || ((letters.equals("gs") || letters.equals("sg"))
            && name.regionMatches(true, start + 1, "et", 0, 2))
        || (start == 0 && differing.length() == 1 && name.startsWith(differing))
        || (atEnd && differing.matches("[A-Z]+") && !isConstant(name))
        || (atEnd && differing.matches("[XYZ]+"));
  }
}
