package dev.scurry.syntax;

/**
 * Something that stops compilation.
 *
 * @param message what to tell a person
 * @param compilerText what the C compiler says, and so what a script sees
 * @param rank the order in which the C compiler, which stops at its first error, would meet it
 */
public record SyntaxError(int start, int end, String message, String compilerText, int rank)
    implements Comparable<SyntaxError> {

  /** The rank of an error that the C compiler meets once it has read the token after an offset. */
  public static int rankAfter(int offset) {
    return 2 * offset + 1;
  }

  /** The rank of an error that it meets while reading that token. */
  static int rankWhileReading(int offset) {
    return 2 * offset;
  }

  @Override
  public int compareTo(SyntaxError other) {
    return Integer.compare(rank, other.rank);
  }
}
