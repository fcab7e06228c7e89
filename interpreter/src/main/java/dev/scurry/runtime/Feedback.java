package dev.scurry.runtime;

import org.jspecify.annotations.Nullable;

/** What a hot function's instructions were seen to work on. A translation bets on more of that. */
public final class Feedback {
  /** The most operands that are noted for one instruction. */
  public static final int OPERANDS = 4;

  /** Stands among the {@linkplain Type#bit types} for a number that has no unboxed form. */
  public static final int BOXED_NUMBER = Type.PROTOTYPE.bit();

  /** A fast path that fails this often, on the types that it was chosen for, is given up. */
  private static final int MAX_FAILURES = 8;

  private static final Object VARIOUS = new Object();

  /** How many more instructions to watch before the function is translated. */
  public int toWatch;

  /** Whether a translation made now would differ from the last. */
  public boolean hasNews;

  public int translationCount;

  private final boolean[] isSeen;
  private final int[] types;
  private final @Nullable Object[] callees;
  private final byte[] failures;

  /** For each instruction, the {@link #translationCount} when it last showed something new. */
  private final int[] changedAt;

  private int seenCount;

  public Feedback(int instructions) {
    isSeen = new boolean[instructions];
    types = new int[instructions * OPERANDS];
    callees = new Object[instructions];
    failures = new byte[instructions];
    changedAt = new int[instructions];
  }

  public boolean isSeen(int pc) {
    return isSeen[pc];
  }

  public int seenCount() {
    return seenCount;
  }

  /** The {@linkplain Type#bit bits} of the types that an operand has had. */
  public int types(int pc, int operand) {
    return types[pc * OPERANDS + operand];
  }

  /** What was noted for a call, if that was always the same. */
  public @Nullable Object onlyCallee(int pc) {
    return callees[pc] == VARIOUS ? null : callees[pc];
  }

  public boolean keepsFailing(int pc) {
    return failures[pc] == MAX_FAILURES;
  }

  public void noteRun(int pc) {
    if (!isSeen[pc]) {
      isSeen[pc] = true;
      seenCount++;
      changed(pc);
    }
  }

  public void noteType(int pc, int operand, int type) {
    if ((types[pc * OPERANDS + operand] & type) == 0) {
      types[pc * OPERANDS + operand] |= type;
      changed(pc);
    }
  }

  /** Null stands for a callee that is not worth telling from others. */
  public void noteCallee(int pc, @Nullable Object callee) {
    Object known = callees[pc];
    if (known != VARIOUS && (callee == null || known != callee)) {
      callees[pc] = known == null && callee != null ? callee : VARIOUS;
      changed(pc);
    }
  }

  /** Counts a miss of translated code, unless something that it didn't know of explains that. */
  public void noteMiss(int pc) {
    if (changedAt[pc] < translationCount && !keepsFailing(pc)) {
      failures[pc]++;
      hasNews |= keepsFailing(pc);
    }
  }

  private void changed(int pc) {
    changedAt[pc] = translationCount;
    hasNews = true;
  }
}
