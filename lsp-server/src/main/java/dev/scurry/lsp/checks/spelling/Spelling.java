package dev.scurry.lsp.checks.spelling;

import dev.scurry.lsp.checks.Fix;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells how near two names are. */
public final class Spelling {
  private static final int SHORTEST = 3;
  private static final int LONG = 8;

  private Spelling() {}

  /** The first of the nearest names, when it is known that the written one is wrong. */
  public static Optional<String> nearest(String written, List<String> names) {
    int allowed = written.length() >= LONG ? 2 : written.length() >= SHORTEST ? 1 : 0;
    String lower = written.toLowerCase(Locale.ROOT);
    String best = null;
    for (String name : names) {
      if (Math.abs(name.length() - written.length()) <= allowed && !name.equals(written)) {
        int distance = distance(lower, name.toLowerCase(Locale.ROOT));
        if (distance <= allowed) {
          best = name;
          allowed = distance - 1;
        }
      }
    }
    return Optional.ofNullable(best)
        .or(() -> names.stream().filter(name -> Words.addsAWord(written, name)).findFirst());
  }

  /**
   * Whether two names differ by a slip of the fingers. That has to be told from the ways in which a
   * host's names differ on purpose: {@code GetX} and {@code SetX}, {@code print} and {@code
   * printl}, {@code Vector} and {@code vector}, {@code pos1} and {@code pos2}.
   */
  public static boolean isSlip(String written, String meant) {
    if (Math.abs(written.length() - meant.length()) > 1
        || Math.max(written.length(), meant.length()) <= SHORTEST + 1
        || written.equals(meant)) {
      return false;
    }
    if (written.equalsIgnoreCase(meant)) {
      return written.charAt(0) == meant.charAt(0) && !isUpperCase(written) && !isUpperCase(meant);
    }
    return isOneEdit(written, meant) && !isOnPurpose(written, meant);
  }

  /** Whether one letter is added, dropped or changed, or two neighbours are swapped. */
  public static boolean isOneEdit(String a, String b) {
    if (Math.abs(a.length() - b.length()) > 1) {
      return false;
    }
    int at = sharedPrefix(a, b);
    if (a.length() != b.length()) {
      return a.length() > b.length() ? endsAlike(a, at + 1, b, at) : endsAlike(a, at, b, at + 1);
    }
    return at < a.length()
        && (endsAlike(a, at + 1, b, at + 1)
            || (a.charAt(at) == b.charAt(at + 1)
                && a.charAt(at + 1) == b.charAt(at)
                && endsAlike(a, at + 2, b, at + 2)));
  }

  private static boolean isOnPurpose(String written, String meant) {
    if (!digits(written).equals(digits(meant))) {
      return true;
    }
    int at = sharedPrefix(written, meant);
    if (written.length() > meant.length()) {
      boolean isDoubled = at > 0 && written.charAt(at) == written.charAt(at - 1);
      boolean isAtAnEnd = at == meant.length() || (at == 0 && written.charAt(0) != '_');
      return !isDoubled
          && (isAtAnEnd
              || Words.isAWordOfOneLetter(written, at)
              || (Character.isUpperCase(written.charAt(at)) && Words.isAWordOfOneLetter(meant, at))
              || isPlural(written, at));
    }
    if (written.length() < meant.length()) {
      return Words.isAWordOfOneLetter(meant, at) || isPlural(meant, at);
    }
    boolean isSwap = !endsAlike(written, at + 1, meant, at + 1);
    return !isSwap && (Words.isAWordOfOneLetter(meant, at) || areGetAndSet(written, meant, at));
  }

  private static boolean isPlural(String longer, int at) {
    return longer.charAt(at) == 's'
        && Words.endsAWord(longer, at)
        && Words.count(longer) < Words.MANY;
  }

  private static boolean areGetAndSet(String a, String b, int at) {
    return Stream.of(a, b)
        .allMatch(
            name ->
                name.regionMatches(true, at, "get", 0, 3)
                    || name.regionMatches(true, at, "set", 0, 3));
  }

  private static int sharedPrefix(String a, String b) {
    int length = 0;
    while (length < Math.min(a.length(), b.length()) && a.charAt(length) == b.charAt(length)) {
      length++;
    }
    return length;
  }

  private static boolean endsAlike(String a, int fromA, String b, int fromB) {
    return a.regionMatches(fromA, b, fromB, a.length() - fromA);
  }

  private static boolean isUpperCase(String name) {
    return name.equals(name.toUpperCase(Locale.ROOT));
  }

  private static String digits(String name) {
    return name.replaceAll("\\D", "");
  }

  /** The number of insertions, deletions, changes and swaps of neighbours between two texts. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }

  public static String suggestion(String meant) {
    return "; did you mean '" + meant + "'?";
  }

  public static Fix fix(Node written, String meant) {
    String text =
        written.is(Kind.STRING)
            ? '"' + meant.replace("\\", "\\\\").replace("\"", "\\\"") + '"'
            : meant;
    return Fix.replace("Change to '" + meant + "'", Span.of(written), text);
  }
}
