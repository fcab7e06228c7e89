package dev.scurry.dap.session;

import com.google.gson.JsonObject;
import dev.scurry.dap.breakpoint.Breakpoints;
import dev.scurry.dap.client.Client;
import dev.scurry.dap.client.Connection;
import dev.scurry.dap.client.Refusal;
import dev.scurry.dap.client.Request;
import dev.scurry.dap.control.Debuggee;
import dev.scurry.dap.past.Progress;
import dev.scurry.dap.trap.Context;
import dev.scurry.dap.trap.Skipping;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.debug.CancelArguments;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.jspecify.annotations.Nullable;

/**
 * The life of a program under one client. It starts once the client has both named it and finished
 * its configuration, in whichever order.
 */
final class DebugSession {
  /** Where programs come from: the adapter launches them, or a host offers its VM. */
  sealed interface Role {
    record Launcher(SetupChoice setups) implements Role {}

    record Host(SharedVm vm) implements Role {}
  }

  final Client client;
  private final Connection connection;

  private final Role role;
  private final Breakpoints breakpoints;
  private final Router router = new Router(this::debuggee);

  private @Nullable DebugTarget target;
  private JsonObject configuration = new JsonObject();
  private boolean isConfigured;
  private boolean hasStarted;
  private boolean offersStepBack = true;

  DebugSession(Connection connection, Client client, Role role) {
    this.connection = connection;
    this.client = client;
    this.role = role;
    breakpoints = new Breakpoints(client);
    router.on("launch", this::launch);
    router.on("attach", this::attach);
    router.on("configurationDone", this::finishConfiguration);
    router.on("restart", this::restart);
    router.on("terminate", this::terminate);
    router.on("disconnect", this::disconnect);
    router.on("cancel", this::cancel);
    new BreakpointRequests(client, breakpoints).addTo(router);
    new StepRequests(client).addTo(router);
    new StackRequests(client).addTo(router);
    VariableRequests.addTo(router);
    new EvaluationRequests(client).addTo(router);
  }

  void handle(Request request) {
    router.route(request);
  }

  boolean hasProgram() {
    return target != null;
  }

  void close() {
    client.output.close();
    if (target != null) {
      target.leave();
    }
  }

  static void tellEnd(Client client, @Nullable Integer exitStatus) {
    if (exitStatus != null) {
      ExitedEventArguments event = new ExitedEventArguments();
      event.setExitCode(exitStatus);
      client.event("exited", event);
    }
    client.event("terminated", null);
  }

  private @Nullable Debuggee debuggee() {
    return target == null ? null : target.debuggee();
  }

  private void launch(Request request) {
    requireNoProgram();
    LaunchPlan plan = plan(request.json());
    // Without debugging, there is nothing for the client to configure.
    isConfigured |= !plan.isDebugged();
    prepare(plan, request);
  }

  private void restart(Request request) {
    if (!(target instanceof Launch old)) {
      throw new Refusal("only a program that was launched can be restarted");
    }
    LaunchPlan plan =
        plan(request.json().get("arguments") instanceof JsonObject latest ? latest : configuration);
    Debuggee stopped = old.debuggee();
    boolean wasStopped = stopped != null && stopped.isStopped();
    old.leave();
    if (wasStopped) {
      client.event("continued", Map.of("threadId", 1, "allThreadsContinued", true));
    }
    client.output.flush();
    client.loaded.withdrawAll();
    hasStarted = false;
    prepare(plan, request);
  }

  /** The reason for a failure goes to the console too, where its position is a link. */
  private LaunchPlan plan(JsonObject attributes) {
    if (!(role instanceof Role.Launcher launcher)) {
      throw new Refusal("this is a running program: attach to it instead");
    }
    try {
      LaunchPlan plan = LaunchPlan.read(new Attributes(attributes), launcher.setups);
      if (plan.terminal() != null && !client.hasTerminal) {
        throw new Refusal("this editor can't start a terminal for \"console\": leave that out");
      }
      configuration = attributes;
      return plan;
    } catch (Refusal refusal) {
      client.output.write(OutputEventArgumentsCategory.STDERR, refusal.getMessage() + "\n", null);
      client.output.flush();
      throw refusal;
    }
  }

  private void prepare(LaunchPlan plan, Request request) {
    target = new Launch(plan, contextOf(plan.preferences()));
    if (plan.stepsBack() != offersStepBack) {
      offersStepBack = plan.stepsBack();
      client.event(
          "capabilities", Map.of("capabilities", Map.of("supportsStepBack", offersStepBack)));
    }
    client.sources.configure(plan.folder(), List.of());
    breakpoints.relocate();
    startIfReady(request);
  }

  private void attach(Request request) {
    requireNoProgram();
    // Where there is no VM to attach to, the request has been relayed instead.
    SharedVm vm = ((Role.Host) role).vm;
    client.sources.configure(
        Attributes.PROCESS_FOLDER, new Attributes(request.json()).pathMappings());
    Attachment attachment =
        new Attachment(vm, contextOf(Preferences.read(new Attributes(request.json()))));
    vm.claim(attachment);
    target = attachment;
    breakpoints.relocate();
    startIfReady(request);
  }

  private Context contextOf(Preferences preferences) {
    return new Context(
        client,
        breakpoints,
        new Skipping(client.sources, preferences.skipFiles()),
        preferences.usesToString());
  }

  private void finishConfiguration(Request request) {
    isConfigured = true;
    startIfReady(request);
  }

  /** The script is held back until the response is out, yet can't be missed by one who has it. */
  private void startIfReady(Request request) {
    breakpoints.change(
        () -> {
          if (target != null && isConfigured && !hasStarted) {
            hasStarted = true;
            target.start();
          }
          request.respond();
        });
  }

  private void terminate(Request request) {
    request.respond();
    if (target == null) {
      tellEnd(client, null);
    } else {
      target.terminate();
    }
  }

  private void disconnect(Request request) {
    Boolean terminates = request.arguments(DisconnectArguments.class).getTerminateDebuggee();
    boolean isRunning = debuggee() != null;
    if (target != null
        && isRunning
        && (target instanceof Launch || Boolean.TRUE.equals(terminates))) {
      target.terminate();
    }
    close();
    request.respond();
    connection.stopListening();
  }

  private void cancel(Request request) {
    CancelArguments what = request.arguments(CancelArguments.class);
    if (what.getRequestId() != null) {
      connection.cancel(what.getRequestId());
    }
    Debuggee debuggee = debuggee();
    if (debuggee != null && Progress.ID.equals(what.getProgressId())) {
      debuggee.cancelJourney(request);
    } else {
      request.respond();
    }
  }

  private void requireNoProgram() {
    if (target != null) {
      throw new Refusal("this session has a program already");
    }
  }
}
