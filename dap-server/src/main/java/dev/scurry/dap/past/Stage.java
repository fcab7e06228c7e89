package dev.scurry.dap.past;

import dev.scurry.api.Squirrel;
import dev.scurry.replay.Take;

/** Runs a launched program as often as it is asked to. */
public interface Stage {
  /** A new VM, set up as each one before it. */
  Squirrel openVm();

  /**
   * Starts the program on the take's thread. Its end is told to the client only if it was adopted.
   */
  void perform(Take take, Runnable whenOver);

  /**
   * Makes a take the one that the client's requests are about; false if the program is being ended.
   */
  boolean adopt(Take take);
}
