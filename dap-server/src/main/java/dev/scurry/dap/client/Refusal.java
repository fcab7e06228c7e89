package dev.scurry.dap.client;

import org.jspecify.annotations.Nullable;

/** Ends a request with an error response. The message is for the client's user. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The word that the protocol has for this error, if it has one. */
  final @Nullable String code;

  public Refusal(@Nullable String message) {
    this(message, null);
  }

  private Refusal(@Nullable String message, @Nullable String code) {
    super(message, null, false, false);
    this.code = code;
  }

  public static Refusal notStopped() {
    return new Refusal("the program is not stopped", "notStopped");
  }

  public static Refusal cancelled() {
    return new Refusal("the request was cancelled", "cancelled");
  }
}
