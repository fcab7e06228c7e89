package dev.scurry.lsp.checks.spelling;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The words of a name, in camel case or with underscores. A renamed thing keeps most of them. */
public final class Words {
  /** A name of so many words is not near another by chance. */
  public static final int MANY = 4;

  private static final int SHORTEST_PHRASE = 8;
  private static final int LONGEST_WORD = 12;

  private Words() {}

  /** Whether {@code longer} is {@code name} with one more word at either end. */
  public static boolean addsAWord(String longer, String name) {
    int extra = longer.length() - name.length();
    if (extra <= 0 || name.isEmpty()) {
      return false;
    }
    if (longer.startsWith(name)) {
      return (longer.charAt(name.length()) == '_' || startsAWord(longer, name.length()))
          && count(longer.substring(name.length())) == 1;
    }
    return longer.regionMatches(true, extra, name, 0, name.length())
        && startsAWord(longer, extra)
        && count(longer.substring(0, extra)) == 1;
  }

  /** Whether the two are one name but for case and underscores. */
  public static boolean areRestyled(String a, String b) {
    return a.replace("_", "").equalsIgnoreCase(b.replace("_", ""));
  }

  /** Whether the two have the same words, or are long and one has a word more. */
  public static boolean areRearranged(String a, String b) {
    if (Math.min(a.length(), b.length()) < SHORTEST_PHRASE
        || Math.abs(a.length() - b.length()) > LONGEST_WORD
        || !shareTheLettersOfOne(a, b)) {
      return false;
    }
    List<String> first = new ArrayList<>(of(a));
    List<String> second = new ArrayList<>(of(b));
    int shared = first.size();
    first.removeIf(second::remove);
    shared -= first.size();
    int differing = first.size() + second.size();
    return differing == 0 ? shared > 1 : differing == 1 && shared >= MANY;
  }

  /** A quick test: the letters of one are among the other's. */
  private static boolean shareTheLettersOfOne(String a, String b) {
    int first = lettersOf(a);
    int second = lettersOf(b);
    return (first & second) == first || (first & second) == second;
  }

  private static int lettersOf(String name) {
    int letters = 0;
    for (int i = 0; i < name.length(); i++) {
      int place = (name.charAt(i) | ' ') - 'a';
      letters |= place >= 0 && place < 26 ? 1 << place : 0;
    }
    return letters;
  }

  /** Whether the two start or end with the same word, and have more than that. */
  public static boolean shareAnEnd(String a, String b) {
    List<String> first = of(a);
    List<String> second = of(b);
    return first.size() > 1
        && second.size() > 1
        && Stream.of(first.get(0), first.get(first.size() - 1))
            .filter(word -> word.length() > 2)
            .anyMatch(
                word -> word.equals(second.get(0)) || word.equals(second.get(second.size() - 1)));
  }

  /** In lower case. */
  public static List<String> of(String name) {
    List<String> words = new ArrayList<>();
    for (int start = 0; start < name.length(); start++) {
      if (startsAWord(name, start)) {
        int last = start;
        while (!endsAWord(name, last)) {
          last++;
        }
        words.add(name.substring(start, last + 1).toLowerCase(Locale.ROOT));
      }
    }
    return words;
  }

  /** Whether its first letter, after any underscores, is a capital. */
  public static boolean isCapitalized(String name) {
    return name.chars()
        .dropWhile(letter -> letter == '_')
        .limit(1)
        .anyMatch(Character::isUpperCase);
  }

  public static int count(String name) {
    return of(name).size();
  }

  public static boolean isAWordOfOneLetter(String name, int at) {
    return startsAWord(name, at) && (endsAWord(name, at) || Character.isDigit(name.charAt(at + 1)));
  }

  public static boolean endsAWord(String name, int at) {
    return at + 1 == name.length() || name.charAt(at + 1) == '_' || startsAWord(name, at + 1);
  }

  private static boolean startsAWord(String name, int at) {
    char letter = name.charAt(at);
    if (letter == '_' || at == 0 || name.charAt(at - 1) == '_') {
      return letter != '_';
    }
    // The second word of `HTTPServer` starts at its last capital.
    boolean beforeLowerCase = at + 1 < name.length() && Character.isLowerCase(name.charAt(at + 1));
    return Character.isUpperCase(letter)
        && (!Character.isUpperCase(name.charAt(at - 1)) || beforeLowerCase);
  }
}
