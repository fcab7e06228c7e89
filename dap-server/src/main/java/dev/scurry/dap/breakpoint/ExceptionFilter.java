package dev.scurry.dap.breakpoint;

/** A filter that is switched on: {@link #ALL}, or else {@link #UNCAUGHT}. */
public record ExceptionFilter(Trigger trigger, boolean includesCaught) {
  public static final String UNCAUGHT = "uncaught";
  public static final String ALL = "all";

  /** The variable that holds the thrown value, in a condition and at the stop. */
  public static final String VARIABLE = "exception";
}
