package dev.scurry.syntax.traits;

import static dev.scurry.syntax.traits.Version.V2_2;
import static dev.scurry.syntax.traits.Version.V3_0;
import static dev.scurry.syntax.traits.Version.V3_1;
import static dev.scurry.syntax.traits.Version.V3_2;

import org.jspecify.annotations.Nullable;

/** The traits of the grammar and of scopes, each with the first and last release that has it. */
public enum Syntax implements Trait {
  /** {@code @(x) x}. */
  LAMBDAS(V3_0, V3_2),
  /** {@code local function f() {}}. */
  LOCAL_FUNCTIONS(V3_0, V3_2),
  /** {@code a <=> b}. */
  THREE_WAY_COMPARISON(V3_0, V3_2),
  /** {@code #} starts a comment. */
  HASH_COMMENTS(V3_0, V3_2),
  /** {@code { "key": value }}. */
  JSON_SLOTS(V3_0, V3_2),
  /** {@code <} binds tighter than {@code ==}; otherwise they are equals. */
  ORDERING_RANKS_ABOVE_EQUALITY(V3_0, V3_2),
  /** The sign belongs to the number, so {@code -0x1.abs()} is {@code (-0x1).abs()}. */
  SIGNED_LITERALS(V3_0, V3_2),
  /** {@code f()++} and {@code ++f()} are errors at the operator; otherwise the second adds 1. */
  CHECKED_UPDATES(V3_0, V3_2),
  /** A {@code ;} that a top-level statement has used itself still ends that statement. */
  SHARED_TOP_LEVEL_SEMICOLON(V3_0, V3_2),
  /** The local in {@code try local x = 1 catch (e) {}} outlives the statement. */
  LEAKING_TRY_LOCALS(V2_2, V2_2),
  /** The local in {@code if (a) local x = 1} outlives the statement. */
  LEAKING_BRANCH_LOCALS(V3_1, V3_2),
  /** {@code if (a) x = 1 else x = 2} needs no semicolon, and {@code if (a) {} b()} needs one. */
  BARE_ELSE(V2_2, V3_0),
  /** With {@link #BARE_ELSE}, {@code else {} b()} needs no semicolon after all, as in 3.0.7. */
  BLOCK_ENDS_ELSE,
  /** {@code in} and {@code instanceof} bind like {@code <}; otherwise just above {@code &&}. */
  IN_RANKS_WITH_ORDERING(V3_1, V3_2),
  /** {@code __LINE__} and {@code __FILE__}. */
  POSITION_KEYWORDS(V3_1, V3_2),
  /** {@code base = x} has an error of its own. */
  PROTECTED_BASE(V3_1, V3_2),
  /** {@code const B = true}. */
  BOOLEAN_CONSTANTS(V3_1, V3_2),
  /** Escapes with u and U exist, and one with x takes two digits instead of four. */
  UNICODE_ESCAPES(V3_1, V3_2),
  /** An escape with u takes eight digits, as one with U does, instead of four. */
  LONG_UNICODE_ESCAPES(V3_1, V3_1),
  /** {@code f() { x = 1 }}, even with a line break before the brace. */
  POST_CALL_INITIALIZER(V3_2, V3_2),
  /** {@code a && b = 5} compiles if {@code b} is a local. It gives 5, and assigns nothing. */
  ASSIGNABLE_OPERATIONS(V2_2, V3_1),
  /** With {@link #ASSIGNABLE_OPERATIONS}, it is the first operand that has to be a local. */
  FIRST_OPERAND_DECIDES(V3_1, V3_1),
  /** {@code rawcall(f, env)}. */
  RAWCALL(V3_2, V3_2),
  /** {@code function[env]() {}}. */
  BOUND_FUNCTIONS(V3_2, V3_2),
  /** The C compiler's messages are spelt and spaced as they have been since 3.2. */
  PROOFREAD_MESSAGES(V3_2, V3_2);

  private final @Nullable Version first;
  private final @Nullable Version last;

  /** For one that only some hosts have. */
  Syntax() {
    this(null, null);
  }

  Syntax(@Nullable Version first, @Nullable Version last) {
    this.first = first;
    this.last = last;
  }

  @Override
  public boolean isIn(Version version) {
    return first != null && last != null && version.isBetween(first, last);
  }
}
