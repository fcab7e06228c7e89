package dev.scurry.dap.breakpoint;

import java.util.List;

/** A filter that is switched on. */
public record ExceptionFilter(Trigger trigger, String id) {
  public static final String UNCAUGHT = "uncaught";
  public static final String USER_UNCAUGHT = "userUncaught";
  public static final String ALL = "all";
  static final List<String> IDS = List.of(UNCAUGHT, USER_UNCAUGHT, ALL);

  /** The variable that holds the thrown value, in a condition and at the stop. */
  public static final String VARIABLE = "exception";
}
