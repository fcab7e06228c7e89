package dev.scurry.dap.session;

import dev.scurry.adapter.Jump;
import dev.scurry.adapter.Texts;
import dev.scurry.api.debug.Point;
import dev.scurry.api.debug.Position;
import dev.scurry.api.debug.ScriptFunction;
import dev.scurry.api.debug.StackFrame;
import dev.scurry.dap.client.Client;
import dev.scurry.dap.client.Refusal;
import dev.scurry.dap.client.Request;
import dev.scurry.dap.client.SourceKey;
import dev.scurry.dap.control.Stop;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.lsp4j.debug.ContinueResponse;
import org.eclipse.lsp4j.debug.GotoArguments;
import org.eclipse.lsp4j.debug.GotoTarget;
import org.eclipse.lsp4j.debug.GotoTargetsArguments;
import org.eclipse.lsp4j.debug.GotoTargetsResponse;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.RestartFrameArguments;
import org.eclipse.lsp4j.debug.StepBackArguments;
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
    router.whenStopped("stepBack", StepRequests::stepBack);
    router.whenStopped("reverseContinue", StepRequests::reverseContinue);
    router.whenStopped("gotoTargets", this::listJumps);
    router.whenStopped("goto", StepRequests::jump);
    router.whenStopped("restartFrame", StepRequests::restartFrame);
    router.whenStopped("stepInTargets", this::listTargets);
  }

  private static void resume(Request request, Stop stop) {
    stop.departure.resume();
    ContinueResponse response = new ContinueResponse();
    response.setAllThreadsContinued(true);
    request.respond(response);
  }

  private static void stepOver(Request request, Stop stop) {
    stop.departure.stepOver(request.arguments(NextArguments.class, "threadId").getThreadId());
    request.respond();
  }

  private static void stepIn(Request request, Stop stop) {
    var arguments = request.arguments(StepInArguments.class, "threadId");
    Integer target = arguments.getTargetId();
    stop.departure.stepIn(
        arguments.getThreadId(),
        target == null ? null : stop.lookUp(target, Point.class, "step-in target"));
    request.respond();
  }

  private static void stepOut(Request request, Stop stop) {
    stop.departure.stepOut(request.arguments(StepOutArguments.class, "threadId").getThreadId());
    request.respond();
  }

  private static void stepBack(Request request, Stop stop) {
    stop.departure.stepBack(request.arguments(StepBackArguments.class, "threadId").getThreadId());
    request.respond();
  }

  private static void reverseContinue(Request request, Stop stop) {
    stop.departure.reverseContinue();
    request.respond();
  }

  private static void jump(Request request, Stop stop) {
    stop.departure.jumpTo(
        stop.lookUp(
            request.arguments(GotoArguments.class, "targetId").getTargetId(),
            Point.class,
            "jump target"));
    request.respond();
  }

  /** The first statement of the stopped function on that line, or on its next line that has one. */
  private void listJumps(Request request, Stop stop) {
    var arguments = request.arguments(GotoTargetsArguments.class, "source", "line");
    StackFrame frame = stop.departure.jumper();
    SourceKey key = client.sources.keyOf(arguments.getSource());
    ScriptFunction function = frame.function();
    List<Point> points =
        function == null
            ? List.of()
            : function.points().stream()
                .filter(
                    point ->
                        !point.isCall() && client.sources.keyOf(Texts.sourceOf(point)).equals(key))
                .toList();
    int line =
        points.isEmpty()
            ? 0
            : client
                .sources
                .revisionOf(Texts.sourceOf(points.get(0)))
                .toLoaded(client.readLine(arguments.getLine()));
    boolean isInside =
        function != null
            && line > 0
            && (function.isTopLevel() || line >= function.position().line());
    Point target =
        points.stream()
            .filter(point -> isInside && point.position().line() >= line)
            .min(Comparator.comparingInt(point -> point.position().line()))
            .orElseThrow(() -> new Refusal("a jump must stay in the function that is running"));
    if (!Jump.isPossible(frame, target)) {
      throw new Refusal(
          "can't jump into a foreach loop, in a call that has not begun, or out of a callback");
    }
    GotoTarget offered = new GotoTarget();
    offered.setId(stop.register(target));
    offered.setLine(client.line(Texts.sourceOf(target), target.position()));
    offered.setColumn(client.column(target.position()));
    offered.setLabel("line " + offered.getLine());
    GotoTargetsResponse response = new GotoTargetsResponse();
    response.setTargets(new GotoTarget[] {offered});
    request.respond(response);
  }

  private static void restartFrame(Request request, Stop stop) {
    stop.departure.restart(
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
    target.setLine(client.line(Texts.sourceOf(call), call.position()));
    target.setColumn(client.column(call.position()));
    target.setEndLine(target.getLine());
    target.setEndColumn(target.getColumn() + Math.max(call.callee().length(), 1));
    return target;
  }
}
