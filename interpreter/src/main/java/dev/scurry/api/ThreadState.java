package dev.scurry.api;

/** What a Squirrel thread is doing. */
public enum ThreadState {
  /** It has no call under way. */
  IDLE,
  /** It is running a call, or waiting for a thread that it called. */
  RUNNING,
  /** Its call is suspended, and waits to be woken up. */
  SUSPENDED
}
