package dev.scurry.lsp.checks.names;

import dev.scurry.lsp.checks.Fix;
import dev.scurry.lsp.types.Candidate;
import dev.scurry.lsp.workspace.Span;
import dev.scurry.syntax.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt one was meant to be. */
final class Spelling {
  private static final int SHORTEST = 3;
  private static final int LONG = 8;

  private Spelling() {}

  /** The first of the nearest names, when it is known that the written one is wrong. */
  static Optional<String> nearest(String written, List<Candidate> candidates) {
    int allowed = written.length() >= LONG ? 2 : written.length() >= SHORTEST ? 1 : 0;
    String lower = written.toLowerCase(Locale.ROOT);
    String best = null;
    for (Candidate candidate : candidates) {
      String name = candidate.name();
      if (Math.abs(name.length() - written.length()) <= allowed && !name.equals(written)) {
        int distance = distance(lower, name.toLowerCase(Locale.ROOT));
        if (distance <= allowed) {
          best = name;
          allowed = distance - 1;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /**
   * Whether two names differ by a slip of the fingers. That has to be told from the ways in which a
   * host's names differ on purpose: {@code GetX} and {@code SetX}, {@code print} and {@code
   * printl}, {@code Vector} and {@code vector}, {@code pos1} and {@code pos2}.
   */
  static boolean isSlip(String written, String meant) {
    if (Math.abs(written.length() - meant.length()) > 1
        || Math.max(written.length(), meant.length()) <= SHORTEST + 1
        || written.equals(meant)) {
      return false;
    }
    if (isUnderscored(written, meant) || isUnderscored(meant, written)) {
      return true;
    }
    if (written.charAt(0) != meant.charAt(0) || !digits(written).equals(digits(meant))) {
      return false;
    }
    if (written.equalsIgnoreCase(meant)) {
      return !isUpperCase(written) && !isUpperCase(meant);
    }
    int differsAt = Arrays.mismatch(written.toCharArray(), meant.toCharArray());
    boolean atEnd = differsAt >= Math.max(written.length(), meant.length()) - 1;
    boolean inSuffix = atEnd && written.length() >= meant.length();
    boolean startsWord =
        differsAt < written.length() && Character.isUpperCase(written.charAt(differsAt));
    return !inSuffix && !(startsWord && !isUpperCase(written)) && distance(written, meant) == 1;
  }

  private static boolean isUpperCase(String name) {
    return name.equals(name.toUpperCase(Locale.ROOT));
  }

  private static boolean isUnderscored(String longer, String name) {
    return longer.length() == name.length() + 1 && longer.startsWith("_") && longer.endsWith(name);
  }

  private static String digits(String name) {
    StringBuilder digits = new StringBuilder(0);
    for (int i = 0; i < name.length(); i++) {
      if (Character.isDigit(name.charAt(i))) {
        digits.append(name.charAt(i));
      }
    }
    return digits.toString();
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

  static String suggestion(String meant) {
    return "; did you mean '" + meant + "'?";
  }

  static Fix fix(Node written, String meant) {
    return Fix.replace("Change to '" + meant + "'", Span.of(written), meant);
  }
}
