package dev.scurry.dap.session;

import dev.scurry.dap.breakpoint.ExceptionFilter;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.ExceptionBreakpointsFilter;

/** What the adapter declares that it can do. */
final class Features {
  private Features() {}

  /**
   * A launched program can be restarted, and go back. Only an attached one can outlive the session.
   */
  static Capabilities declare(boolean canLaunch) {
    Capabilities can = new Capabilities();
    can.setSupportsConfigurationDoneRequest(true);
    can.setSupportsCancelRequest(true);
    can.setSupportsRestartRequest(canLaunch);
    can.setSupportsStepBack(canLaunch);
    can.setSupportsTerminateRequest(true);
    can.setSupportsANSIStyling(true);
    can.setSupportTerminateDebuggee(!canLaunch);

    can.setSupportsConditionalBreakpoints(true);
    can.setSupportsHitConditionalBreakpoints(true);
    can.setSupportsLogPoints(true);
    can.setSupportsFunctionBreakpoints(true);
    can.setSupportsDataBreakpoints(true);
    can.setSupportsBreakpointLocationsRequest(true);

    can.setSupportsExceptionFilterOptions(true);
    can.setSupportsExceptionInfoRequest(true);
    can.setExceptionBreakpointFilters(
        new ExceptionBreakpointsFilter[] {
          filter(ExceptionFilter.UNCAUGHT, "Uncaught Errors", "that no script will catch", true),
          filter(
              ExceptionFilter.USER_UNCAUGHT,
              "Errors That Leave Your Code",
              "that only a file in skipFiles will catch, or none",
              false),
          filter(ExceptionFilter.ALL, "All Errors", "whether or not it will be caught", false)
        });

    can.setSupportsStepInTargetsRequest(true);
    can.setSupportsRestartFrame(true);
    can.setSupportsGotoTargetsRequest(true);
    can.setSupportsDelayedStackTraceLoading(true);
    can.setSupportsLoadedSourcesRequest(true);

    can.setSupportsEvaluateForHovers(true);
    can.setSupportsClipboardContext(true);
    can.setSupportsSetVariable(true);
    can.setSupportsSetExpression(true);
    can.setSupportsValueFormattingOptions(true);
    can.setSupportsCompletionsRequest(true);
    can.setCompletionTriggerCharacters(new String[] {".", ":"});
    return can;
  }

  private static ExceptionBreakpointsFilter filter(
      String id, String label, String which, boolean isOnByDefault) {
    ExceptionBreakpointsFilter filter = new ExceptionBreakpointsFilter();
    filter.setFilter(id);
    filter.setLabel(label);
    filter.setDescription("Stops at the throw of an error " + which + ".");
    filter.setDefault_(isOnByDefault);
    filter.setSupportsCondition(true);
    filter.setConditionDescription(ExceptionFilter.VARIABLE + " == \"out of ammo\"");
    return filter;
  }
}
