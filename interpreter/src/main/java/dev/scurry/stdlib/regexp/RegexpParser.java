package dev.scurry.stdlib.regexp;

import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import dev.scurry.stdlib.regexp.RegexpTerm.Anchor;
import dev.scurry.stdlib.regexp.RegexpTerm.Balanced;
import dev.scurry.stdlib.regexp.RegexpTerm.Choice;
import dev.scurry.stdlib.regexp.RegexpTerm.Group;
import dev.scurry.stdlib.regexp.RegexpTerm.OneOf;
import dev.scurry.stdlib.regexp.RegexpTerm.Repeat;
import dev.scurry.stdlib.text.Ascii;
import dev.scurry.vm.SqThread;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Parses a regular expression. As in C, a sequence is never empty, so an operator at its start is a
 * literal, and bytes are signed.
 */
final class RegexpParser {
  private static final int MAX_NESTING = 200;
  private static final int MAX_COUNT_DIGITS = 9;
  private static final String CLASS_LETTERS = "aAwWsSdDxXcCpPlu";
  private static final BitSet[] CLASSES = classes();
  private static final String CONTROL_LETTERS = "tnvfr";

  /** What {@link #addElement} returns for anything but a single byte. No range can start there. */
  private static final int NOT_A_BYTE = Integer.MAX_VALUE;

  private final SqThread thread;
  private final byte[] pattern;
  private final boolean hasBalancedMatch;
  private int position;
  private int nesting;
  private int groupCount = 1;

  RegexpParser(SqThread thread, SqString pattern, boolean hasBalancedMatch) {
    this.thread = thread;
    this.pattern = pattern.untilZero().bytes();
    this.hasBalancedMatch = hasBalancedMatch;
  }

  Group parse() {
    Group whole = new Group(0, choice());
    if (peek() != 0) {
      throw new ScriptError("unexpected character");
    }
    return whole;
  }

  /** The number of capturing groups that were parsed, the whole expression included. */
  int groupCount() {
    return groupCount;
  }

  private RegexpTerm choice() {
    List<RegexpTerm> branches = new ArrayList<>();
    do {
      branches.add(sequence());
    } while (skip('|'));
    return branches.size() == 1 ? branches.get(0) : new Choice(branches);
  }

  private RegexpTerm sequence() {
    boolean isAnchored = skip('^');
    RegexpTerm first = quantified(atom());
    RegexpTerm last = first;
    while (peek() != 0 && "|)*+".indexOf(peek()) < 0) {
      last.next = quantified(atom());
      last = last.next;
    }
    if (!isAnchored) {
      return first;
    }
    Anchor start = new Anchor('^');
    start.next = first;
    return start;
  }

  private RegexpTerm atom() {
    thread.poll();
    if (skip('(')) {
      return group();
    }
    if (skip('[')) {
      return bracketList();
    }
    if (skip('$')) {
      return new Anchor('$');
    }
    if (skipEscape('b') || skipEscape('B')) {
      return new Anchor(pattern[position - 1]);
    }
    if (hasBalancedMatch && skipEscape('m')) {
      return balanced();
    }
    BitSet bytes = new BitSet();
    if (skip('.')) {
      bytes.set(0, 256);
    } else {
      addElement(bytes);
    }
    return new OneOf(bytes);
  }

  private Group group() {
    if (++nesting > MAX_NESTING) {
      throw new ScriptError("regexp nested too deeply: the limit is " + MAX_NESTING + " groups");
    }
    boolean captures = !skip('?');
    if (!captures) {
      expect(':');
    }
    int number = captures ? groupCount++ : Group.NOT_CAPTURING;
    Group group = new Group(number, choice());
    expect(')');
    nesting--;
    return group;
  }

  private Balanced balanced() {
    int open = take();
    int close = take();
    if (open == 0 || close == 0) {
      throw new ScriptError("balanced chars expected");
    }
    if (open == close) {
      throw new ScriptError("open/close char can't be the same");
    }
    return new Balanced(open, close);
  }

  private OneOf bracketList() {
    boolean isNegated = skip('^');
    if (peek() == ']') {
      throw new ScriptError("empty class");
    }
    BitSet bytes = new BitSet();
    while (!skip(']')) {
      BitSet element = new BitSet();
      int low = addElement(element);
      if (skip('-')) {
        addRange(bytes, low);
      } else {
        bytes.or(element);
      }
    }
    if (isNegated) {
      bytes.flip(0, 256);
    }
    return new OneOf(bytes);
  }

  /** As in C, the order is checked against the next byte, even if that is a backslash or a "]". */
  private void addRange(BitSet bytes, int low) {
    if (low > peek()) {
      throw new ScriptError("invalid range");
    }
    int high = literal();
    for (int member = low; member <= high; member++) {
      bytes.set(member & 0xFF);
    }
  }

  /** Adds a literal, which it returns, or a class such as {@code \d}. */
  private int addElement(BitSet bytes) {
    if (hasBalancedMatch && skipEscape('m')) {
      // Only a bracket list gets here with \m, which matches nothing in one.
      balanced();
      return NOT_A_BYTE;
    }
    int letter = Ascii.at(pattern, position + 1);
    int named = CLASS_LETTERS.indexOf(letter);
    if (named >= 0 && skipEscape(letter)) {
      bytes.or(CLASSES[named]);
      return NOT_A_BYTE;
    }
    int literal = literal();
    bytes.set(literal & 0xFF);
    return literal;
  }

  /** The members of each class in {@link #CLASS_LETTERS}. A capital letter negates its class. */
  private static BitSet[] classes() {
    BitSet[] classes = new BitSet[CLASS_LETTERS.length()];
    for (int i = 0; i < classes.length; i++) {
      char letter = CLASS_LETTERS.charAt(i);
      classes[i] = new BitSet();
      for (int c = Byte.MIN_VALUE; c <= Byte.MAX_VALUE; c++) {
        classes[i].set(
            c & 0xFF, isInClass(Character.toLowerCase(letter), c) != Ascii.isUpper(letter));
      }
    }
    return classes;
  }

  private static boolean isInClass(int letter, int c) {
    return switch (letter) {
      case 'a' -> Ascii.isLetter(c);
      case 'w' -> Ascii.isLetter(c) || Ascii.isDigit(c) || c == '_';
      case 's' -> Ascii.isSpace(c);
      case 'd' -> Ascii.isDigit(c);
      case 'x' -> Ascii.digit(c, 16) >= 0;
      case 'c' -> Ascii.isControl(c);
      case 'p' -> Ascii.isPunctuation(c);
      case 'l' -> Ascii.isLower(c);
      default -> Ascii.isUpper(c);
    };
  }

  private int literal() {
    if (!skip('\\')) {
      if (!Ascii.isPrintable(peek())) {
        throw new ScriptError("letter expected");
      }
      return take();
    }
    if (peek() == 0) {
      throw new ScriptError("letter expected for argument of escape sequence");
    }
    int letter = take();
    int control = CONTROL_LETTERS.indexOf(letter);
    return control < 0 ? letter : '\t' + control;
  }

  private RegexpTerm quantified(RegexpTerm term) {
    if (skip('*')) {
      return new Repeat(term, 0, Repeat.UNLIMITED);
    }
    if (skip('+')) {
      return new Repeat(term, 1, Repeat.UNLIMITED);
    }
    if (skip('?')) {
      return new Repeat(term, 0, 1);
    }
    return skip('{') ? counted(term) : term;
  }

  private Repeat counted(RegexpTerm term) {
    if (!Ascii.isDigit(peek())) {
      throw new ScriptError("number expected");
    }
    int min = count();
    if (skip('}')) {
      return new Repeat(term, min, min);
    }
    if (!skip(',')) {
      throw new ScriptError(", or } expected");
    }
    int max = Ascii.isDigit(peek()) ? count() : Repeat.UNLIMITED;
    expect('}');
    return new Repeat(term, min, max);
  }

  private int count() {
    int count = 0;
    for (int digits = 0; Ascii.isDigit(peek()); digits++) {
      if (digits == MAX_COUNT_DIGITS) {
        throw new ScriptError("overflow in numeric constant");
      }
      count = count * 10 + take() - '0';
    }
    return count & Repeat.UNLIMITED;
  }

  private void expect(char letter) {
    if (!skip(letter)) {
      throw new ScriptError("expected paren");
    }
  }

  private boolean skipEscape(int letter) {
    boolean found = peek() == '\\' && Ascii.at(pattern, position + 1) == letter;
    position += found ? 2 : 0;
    return found;
  }

  private boolean skip(char letter) {
    boolean found = peek() == letter;
    position += found ? 1 : 0;
    return found;
  }

  private int take() {
    return Ascii.at(pattern, position++);
  }

  private int peek() {
    return Ascii.at(pattern, position);
  }
}
