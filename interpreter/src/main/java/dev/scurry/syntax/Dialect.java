package dev.scurry.syntax;

import org.jspecify.annotations.Nullable;

/** A version of Squirrel. Ask it what it has: no other class compares versions. */
public enum Dialect {
  V2_2("2.2"),
  V3_0("3.0"),
  V3_1("3.1"),
  V3_2("3.2");

  public static final Dialect NEWEST = V3_2;

  private final String label;

  Dialect(String label) {
    this.label = label;
  }

  /** The dialect that a user names, or null for any other text, {@code auto} included. */
  public static @Nullable Dialect parse(String name) {
    return switch (name) {
      case "2", "2.2" -> V2_2;
      case "3.0" -> V3_0;
      case "3.1" -> V3_1;
      case "3", "3.2" -> V3_2;
      default -> null;
    };
  }

  /** The name that users see, such as {@code 3.2}. */
  public String label() {
    return label;
  }

  /** Both ends count. */
  public boolean isBetween(Dialect first, Dialect last) {
    return !isOlderThan(first) && !last.isOlderThan(this);
  }

  private boolean isOlderThan(Dialect other) {
    return compareTo(other) < 0;
  }

  /** Closures share their enclosing locals; otherwise they copy a list, {@code : (a, b)}. */
  public boolean hasLexicalClosures() {
    return this != V2_2;
  }

  /** {@code delegate} and {@code parent} are keywords, and {@code base} is not. */
  public boolean hasDelegateKeywords() {
    return this == V2_2;
  }

  /** {@code vargv} is a local array; otherwise it and {@code vargc} are keywords. */
  public boolean hasVarargsArray() {
    return this != V2_2;
  }

  public boolean hasLambdas() {
    return this != V2_2;
  }

  public boolean hasLocalFunctions() {
    return this != V2_2;
  }

  public boolean hasThreeWayComparison() {
    return this != V2_2;
  }

  public boolean hasHashComments() {
    return this != V2_2;
  }

  public boolean hasJsonSlots() {
    return this != V2_2;
  }

  /** {@code <} binds tighter than {@code ==}; otherwise they are equals. */
  boolean ranksOrderingAboveEquality() {
    return this != V2_2;
  }

  /** The sign belongs to the number, so {@code -0x1.abs()} is {@code (-0x1).abs()}. */
  boolean hasSignedLiterals() {
    return this != V2_2;
  }

  /** {@code f()++} is an error at the operator; otherwise the expression ends before it. */
  boolean checksPostfixOperand() {
    return this != V2_2;
  }

  /** A {@code ;} that a top-level statement has used itself still ends that statement. */
  boolean sharesTopLevelSemicolon() {
    return this != V2_2;
  }

  /** The local in {@code try local x = 1 catch (e) {}} outlives the statement. */
  public boolean leaksTryLocals() {
    return this == V2_2;
  }

  /** The local in {@code if (a) local x = 1} outlives the statement. */
  public boolean leaksBranchLocals() {
    return !isOlderThan(V3_1);
  }

  /** {@code if (a) x = 1 else x = 2} needs no semicolon, and {@code if (a) {} b()} needs one. */
  public boolean hasBareElse() {
    return isOlderThan(V3_1);
  }

  /** {@code in} and {@code instanceof} bind like {@code <}; otherwise just above {@code &&}. */
  public boolean ranksInWithOrdering() {
    return !isOlderThan(V3_1);
  }

  /** {@code __LINE__} and {@code __FILE__}. */
  public boolean hasPositionKeywords() {
    return !isOlderThan(V3_1);
  }

  /** {@code base = x} has an error of its own. */
  boolean protectsBase() {
    return !isOlderThan(V3_1);
  }

  public boolean hasBooleanConstants() {
    return !isOlderThan(V3_1);
  }

  public boolean hasUnicodeEscapes() {
    return !isOlderThan(V3_1);
  }

  /** The most digits that an escape takes after its letter, which is x, u or U. */
  int escapeDigits(char letter) {
    if (letter == 'x') {
      return hasUnicodeEscapes() ? 2 : 4;
    }
    return letter == 'u' && this != V3_1 ? 4 : 8;
  }

  /** {@code f() { x = 1 }}, even with a line break before the brace. */
  public boolean hasPostCallInitializer() {
    return !isOlderThan(V3_2);
  }

  public boolean hasRawCall() {
    return !isOlderThan(V3_2);
  }

  /** {@code function[env]() {}}. */
  public boolean hasBoundFunctions() {
    return !isOlderThan(V3_2);
  }

  /** The C compiler's messages are spelt and spaced as they have been since 3.2. */
  boolean hasProofreadMessages() {
    return !isOlderThan(V3_2);
  }
}
