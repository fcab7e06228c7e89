package dev.scurry.dap.session;

import dev.scurry.api.debug.Point;
import dev.scurry.api.debug.Position;
import dev.scurry.api.debug.StackFrame;
import dev.scurry.dap.client.Client;
import dev.scurry.dap.client.Request;
import dev.scurry.dap.control.Stop;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.debug.ContinueResponse;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.RestartFrameArguments;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepInTarget;
import org.eclipse.lsp4j.debug.StepInTargetsArguments;
import org.eclipse.lsp4j.debug.StepInTargetsResponse;
import org.eclipse.lsp4j.debug.StepOutArguments;

/** Resumes and pauses. The script's own thread responds, so it can't stop again before it has. */
final class StepRequests {
  private final Client client;

  StepRequests(Client client) {
    this.client = client;
  }

  void addTo(Router router) {
    router.on("pause", request -> router.debuggee().pause(request));
    router.whenStopped("continue", StepRequests::resume);
    router.whenStopped("next", StepRequests::stepOver);
    router.whenStopped("stepIn", StepRequests::stepIn);
    router.whenStopped("stepOut", StepRequests::stepOut);
    router.whenStopped("restartFrame", StepRequests::restartFrame);
    router.whenStopped("stepInTargets", this::listTargets);
  }

  private static void resume(Request request, Stop stop) {
    stop.resume();
    ContinueResponse response = new ContinueResponse();
    response.setAllThreadsContinued(true);
    request.respond(response);
  }

  private static void stepOver(Request request, Stop stop) {
    stop.stepOver(request.arguments(NextArguments.class, "threadId").getThreadId());
    request.respond();
  }

  private static void stepIn(Request request, Stop stop) {
    var arguments = request.arguments(StepInArguments.class, "threadId");
    Integer target = arguments.getTargetId();
    stop.stepIn(
        arguments.getThreadId(),
        target == null ? null : stop.lookUp(target, Point.class, "step-in target"));
    request.respond();
  }

  private static void stepOut(Request request, Stop stop) {
    stop.stepOut(request.arguments(StepOutArguments.class, "threadId").getThreadId());
    request.respond();
  }

  private static void restartFrame(Request request, Stop stop) {
    stop.restart(
        stop.frame(request.arguments(RestartFrameArguments.class, "frameId").getFrameId()));
    request.respond();
  }

  /** The calls that a step over would pass, in the order in which they are made. */
  private void listTargets(Request request, Stop stop) {
    var arguments = request.arguments(StepInTargetsArguments.class, "frameId");
    StackFrame frame = stop.frame(arguments.getFrameId());
    Position here = frame.position();
    List<StepInTarget> targets = new ArrayList<>();
    for (Point point : frame.pointsAhead()) {
      if (point.isCall()) {
        targets.add(targetOf(point, stop));
      } else if (here == null || point.position().line() != here.line()) {
        break;
      }
    }
    StepInTargetsResponse response = new StepInTargetsResponse();
    response.setTargets(targets.toArray(new StepInTarget[0]));
    request.respond(response);
  }

  private StepInTarget targetOf(Point call, Stop stop) {
    StepInTarget target = new StepInTarget();
    target.setId(stop.register(call));
    target.setLabel(call.callee().isEmpty() ? "(…)" : call.callee());
    target.setLine(client.line(call.position()));
    target.setColumn(client.column(call.position()));
    target.setEndLine(target.getLine());
    target.setEndColumn(target.getColumn() + Math.max(call.callee().length(), 1));
    return target;
  }
}
