package dev.scurry.stdlib.regexp;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One term of a regular expression. The terms of a sequence are linked, as matching looks ahead.
 */
abstract sealed class RegexpTerm {
  @Nullable RegexpTerm next;

  /** One byte out of a set: a literal, a dot, a class such as {@code \d}, or a bracket list. */
  static final class OneOf extends RegexpTerm {
    final BitSet bytes;

    OneOf(BitSet bytes) {
      this.bytes = bytes;
    }
  }

  /** A test of the position, by its letter: {@code ^}, {@code $}, {@code b} or {@code B}. */
  static final class Anchor extends RegexpTerm {
    final int letter;

    Anchor(int letter) {
      this.letter = letter;
    }
  }

  /** {@code \m()}: from an opening byte to the closing one that balances it. */
  static final class Balanced extends RegexpTerm {
    final int open;
    final int close;

    Balanced(int open, int close) {
      this.open = open;
      this.close = close;
    }
  }

  /** A sequence in parentheses. The whole expression is the group that captures as number 0. */
  static final class Group extends RegexpTerm {
    static final int NOT_CAPTURING = -1;

    final int number;
    final RegexpTerm first;

    Group(int number, RegexpTerm first) {
      this.number = number;
      this.first = first;
    }
  }

  /** Sequences with {@code |} between them, each given by its first term. */
  static final class Choice extends RegexpTerm {
    final List<RegexpTerm> branches;

    Choice(List<RegexpTerm> branches) {
      this.branches = branches;
    }
  }

  /** A term with a quantifier. */
  static final class Repeat extends RegexpTerm {
    /** C holds a count in 16 bits. Its highest value means "no limit", and stops one later. */
    static final int UNLIMITED = 0xFFFF;

    final RegexpTerm body;
    final int min;
    final int max;

    Repeat(RegexpTerm body, int min, int max) {
      this.body = body;
      this.min = min;
      this.max = max == UNLIMITED ? UNLIMITED + 1 : max;
    }
  }
}
