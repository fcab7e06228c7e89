package dev.scurry.dap.past;

import java.util.function.BooleanSupplier;

/**
 * Counts how often an evaluation asks whether to give up, so that it can be cut off at the same
 * place again.
 */
final class Polls implements BooleanSupplier {
  private final BooleanSupplier givesUp;
  private long count;
  private long limit = Long.MAX_VALUE;

  Polls(BooleanSupplier givesUp) {
    this.givesUp = givesUp;
  }

  static Polls until(long limit) {
    Polls polls = new Polls(() -> false);
    polls.limit = limit;
    return polls;
  }

  long limit() {
    return limit;
  }

  @Override
  public boolean getAsBoolean() {
    if (++count < limit && givesUp.getAsBoolean()) {
      limit = count;
    }
    return count >= limit;
  }
}
