package dev.scurry.dap.session;

import dev.scurry.dap.control.Debuggee;
import org.jspecify.annotations.Nullable;

/** The program of a session, launched or attached to. */
sealed interface DebugTarget permits Launch, Attachment {
  /** Called once, when the client has set its breakpoints. */
  void start();

  /** Null before the start, and once the program has ended or was left. */
  @Nullable Debuggee debuggee();

  /** Ends the program, and tells the client. */
  void terminate();

  /** Leaves without a word. A launched program ends, as no one else would end it. */
  void leave();
}
