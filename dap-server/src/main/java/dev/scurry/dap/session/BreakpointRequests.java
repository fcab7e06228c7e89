package dev.scurry.dap.session;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.scurry.adapter.VariablePlace;
import dev.scurry.api.debug.DebugException;
import dev.scurry.api.debug.Position;
import dev.scurry.api.debug.Source;
import dev.scurry.api.debug.Variable;
import dev.scurry.dap.breakpoint.BreakableSites;
import dev.scurry.dap.breakpoint.Breakpoints;
import dev.scurry.dap.client.Client;
import dev.scurry.dap.client.Refusal;
import dev.scurry.dap.client.Request;
import dev.scurry.dap.client.Verbatim;
import dev.scurry.dap.control.Stop;
import dev.scurry.dap.value.LiveNames;
import dev.scurry.dap.value.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.BreakpointLocation;
import org.eclipse.lsp4j.debug.BreakpointLocationsArguments;
import org.eclipse.lsp4j.debug.BreakpointLocationsResponse;
import org.eclipse.lsp4j.debug.DataBreakpointInfoArguments;
import org.eclipse.lsp4j.debug.ExceptionFilterOptions;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetDataBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.jspecify.annotations.Nullable;

/** Sets breakpoints of every kind, before the program starts or at any time after. */
final class BreakpointRequests {
  private final Client client;
  private final Breakpoints breakpoints;

  BreakpointRequests(Client client, Breakpoints breakpoints) {
    this.client = client;
    this.breakpoints = breakpoints;
  }

  void addTo(Router router) {
    router.on("setBreakpoints", this::setLines);
    router.on("setFunctionBreakpoints", this::setFunctions);
    router.on("setExceptionBreakpoints", this::setFilters);
    router.on("setDataBreakpoints", this::setWatchpoints);
    router.on("breakpointLocations", this::locations);
    router.inFrameOrGlobally("dataBreakpointInfo", this::offerToWatch);
  }

  @SuppressWarnings("deprecation") // Old clients send `lines`.
  private void setLines(Request request) {
    var arguments = request.arguments(SetBreakpointsArguments.class, "source");
    List<SourceBreakpoint> wanted = listOf(arguments.getBreakpoints());
    if (arguments.getBreakpoints() == null && arguments.getLines() != null) {
      for (int line : arguments.getLines()) {
        SourceBreakpoint plain = new SourceBreakpoint();
        plain.setLine(line);
        wanted.add(plain);
      }
    }
    change(request, () -> breakpoints.setLines(arguments.getSource(), wanted));
  }

  private void setFunctions(Request request) {
    var arguments = request.arguments(SetFunctionBreakpointsArguments.class, "breakpoints");
    change(request, () -> breakpoints.setFunctions(listOf(arguments.getBreakpoints())));
  }

  private void setFilters(Request request) {
    var arguments = request.arguments(SetExceptionBreakpointsArguments.class);
    List<ExceptionFilterOptions> wanted = new ArrayList<>();
    for (String id : listOf(arguments.getFilters())) {
      ExceptionFilterOptions plain = new ExceptionFilterOptions();
      plain.setFilterId(id);
      wanted.add(plain);
    }
    wanted.addAll(listOf(arguments.getFilterOptions()));
    change(request, () -> breakpoints.setFilters(wanted));
  }

  private void setWatchpoints(Request request) {
    var arguments = request.arguments(SetDataBreakpointsArguments.class, "breakpoints");
    change(request, () -> breakpoints.setWatchpoints(listOf(arguments.getBreakpoints())));
  }

  /** The responses to all four requests have the same form. */
  private void change(Request request, Supplier<Breakpoint[]> change) {
    breakpoints.change(
        () -> {
          SetBreakpointsResponse response = new SetBreakpointsResponse();
          response.setBreakpoints(change.get());
          request.respond(response);
        });
  }

  private void locations(Request request) {
    var range = request.arguments(BreakpointLocationsArguments.class, "source", "line");
    Position start =
        new Position(
            client.readLine(range.getLine()),
            client.readColumn(Objects.requireNonNullElse(range.getColumn(), 0)));
    Position end =
        new Position(
            client.readLine(Objects.requireNonNullElse(range.getEndLine(), range.getLine())),
            client.readColumn(Objects.requireNonNullElse(range.getEndColumn(), Integer.MAX_VALUE)));
    BreakpointLocationsResponse response = new BreakpointLocationsResponse();
    response.setBreakpoints(
        positions(range.getSource(), start, end).stream()
            .map(this::locationOf)
            .toArray(BreakpointLocation[]::new));
    request.respond(response);
  }

  private List<Position> positions(
      org.eclipse.lsp4j.debug.Source named, Position start, Position end) {
    try {
      Source code = breakpoints.codeOf(client.sources.keyOf(named));
      // In a file that was edited since it was loaded, columns are not to be trusted.
      return code == null || client.sources.revisionOf(code).isEdited()
          ? List.of()
          : new BreakableSites(code).between(start, end);
    } catch (DebugException doesNotCompile) {
      return List.of();
    }
  }

  private BreakpointLocation locationOf(Position position) {
    BreakpointLocation location = new BreakpointLocation();
    location.setLine(client.line(position));
    location.setColumn(client.column(position));
    return location;
  }

  private void offerToWatch(Request request, Stop stop) {
    var arguments = request.arguments(DataBreakpointInfoArguments.class, "name");
    String name = arguments.getName();
    Integer container = arguments.getVariablesReference();
    Variable variable;
    if (container == null || container == 0) {
      variable = new LiveNames(stop.evaluator(arguments.getFrameId(), request)).variableAt(name);
    } else {
      Row row = Expandable.lookUp(stop, container).row(name);
      name = Objects.requireNonNullElse(row.path(), row.name());
      variable = row.variable();
    }
    JsonObject body = new JsonObject();
    VariablePlace place = variable == null ? null : VariablePlace.of(variable);
    if (place == null) {
      body.add("dataId", null);
      body.addProperty("description", "Only variables, slots, fields and elements can be watched.");
    } else {
      body.addProperty("dataId", breakpoints.offerToWatch(name, place));
      body.addProperty("description", name);
      JsonArray accessTypes = new JsonArray();
      accessTypes.add("write");
      body.add("accessTypes", accessTypes);
      body.addProperty("canPersist", false);
    }
    request.respond(new Verbatim(body));
  }

  private static <T> List<T> listOf(T @Nullable [] array) {
    List<T> list = new ArrayList<>(array == null ? List.of() : Arrays.asList(array));
    if (list.contains(null)) {
      throw new Refusal("a list of breakpoints must not contain null");
    }
    return list;
  }
}
