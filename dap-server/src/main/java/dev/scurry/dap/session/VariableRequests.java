package dev.scurry.dap.session;

import dev.scurry.api.debug.StackFrame;
import dev.scurry.dap.client.Request;
import dev.scurry.dap.control.Debuggee;
import dev.scurry.dap.control.Stop;
import dev.scurry.dap.value.Branch;
import dev.scurry.dap.value.Preview;
import dev.scurry.dap.value.Probe;
import dev.scurry.dap.value.Row;
import dev.scurry.dap.value.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.ScopePresentationHint;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.ValueFormat;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablePresentationHint;
import org.eclipse.lsp4j.debug.VariablePresentationHintAttributes;
import org.eclipse.lsp4j.debug.VariablePresentationHintKind;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesArgumentsFilter;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.jspecify.annotations.Nullable;

/**
 * Fills the variables view. No script code runs for it, unless the user asks for {@code _tostring}.
 */
final class VariableRequests {
  /** A client that doesn't page gets more elements than this in ranges, which it can open. */
  private static final int MAX_UNPAGED = 10_000;

  private static final int RANGE_SIZE = 1_000;

  private VariableRequests() {}

  static void addTo(Router router) {
    router.whenStopped("scopes", VariableRequests::scopes);
    router.on(
        "variables",
        request -> {
          Debuggee debuggee = router.debuggee();
          int reference =
              request
                  .arguments(VariablesArguments.class, "variablesReference")
                  .getVariablesReference();
          if (debuggee.isLasting(reference)) {
            debuggee.soon(request, stop -> variables(request, stop));
          } else {
            debuggee.whenStopped(request, stop -> variables(request, stop));
          }
        });
  }

  static boolean isHex(@Nullable ValueFormat format) {
    return format != null && Boolean.TRUE.equals(format.getHex());
  }

  /** A row as the client shows it, with a reference to its children if it has any. */
  static Variable describe(
      Row row, Preview preview, Stop stop, @Nullable StackFrame frame, boolean lasts) {
    Probe probe = stop.probe;
    Variable variable = new Variable();
    variable.setName(row.name());
    variable.setValue(preview.of(row.value()));
    variable.setType(Preview.typeOf(row.value()));
    variable.setEvaluateName(row.path());
    variable.setPresentationHint(hintFor(row));
    Supplier<Branch> children = () -> new Rows(probe).of(row.value(), row.path());
    Branch branch = children.get();
    if (!branch.isEmpty()) {
      variable.setVariablesReference(new Expandable(children, frame, lasts).register(stop));
      variable.setNamedVariables(branch.named().size());
      variable.setIndexedVariables(branch.indexed().isEmpty() ? null : branch.indexed().size());
    }
    return variable;
  }

  private static void scopes(Request request, Stop stop) {
    StackFrame frame = stop.frame(request.arguments(ScopesArguments.class, "frameId").getFrameId());
    Rows rows = new Rows(stop.probe);
    List<Scope> scopes = new ArrayList<>();
    scopes.add(scope("Locals", () -> rows.locals(frame, stop.addedRows(frame)), stop, frame));
    scopes.get(0).setPresentationHint(ScopePresentationHint.LOCALS);
    if (!frame.freeVariables().isEmpty()) {
      scopes.add(scope("Free variables", () -> rows.freeVariables(frame), stop, frame));
    }
    scopes.add(scope("this", () -> rows.self(frame), stop, frame));
    scopes.add(scope("Globals", () -> rows.globals(frame, false), stop, frame));
    if (!rows.constants().isEmpty()) {
      scopes.add(scope("Constants", rows::constants, stop, frame));
    }
    Scope builtIns = scope("Built-ins", () -> rows.globals(frame, true), stop, frame);
    // So that clients neither open it nor search it for the values that they show inline.
    builtIns.setExpensive(true);
    scopes.add(builtIns);
    ScopesResponse response = new ScopesResponse();
    response.setScopes(scopes.toArray(new Scope[0]));
    request.respond(response);
  }

  private static Scope scope(String name, Supplier<Branch> children, Stop stop, StackFrame frame) {
    Scope scope = new Scope();
    scope.setName(name);
    scope.setVariablesReference(new Expandable(children, frame, false).register(stop));
    Branch branch = children.get();
    scope.setNamedVariables(branch.named().size());
    scope.setIndexedVariables(branch.indexed().isEmpty() ? null : branch.indexed().size());
    return scope;
  }

  /** Without a filter, the elements come first, so that a page starts at that index. */
  private static void variables(Request request, Stop stop) {
    var arguments = request.arguments(VariablesArguments.class, "variablesReference");
    Expandable parent = Expandable.lookUp(stop, arguments.getVariablesReference());
    Branch branch = parent.branch().get();
    VariablesArgumentsFilter filter = arguments.getFilter();
    List<Row> indexed = filter == VariablesArgumentsFilter.NAMED ? List.of() : branch.indexed();
    List<Row> named = filter == VariablesArgumentsFilter.INDEXED ? List.of() : branch.named();
    long start = Math.max(Objects.requireNonNullElse(arguments.getStart(), 0), 0);
    int count = Objects.requireNonNullElse(arguments.getCount(), 0);
    long end = count > 0 ? start + count : Integer.MAX_VALUE;

    List<Row> rows = new ArrayList<>();
    List<Variable> variables = new ArrayList<>();
    List<Row> elements = Branch.slice(indexed, start, end);
    if (count <= 0 && elements.size() > MAX_UNPAGED) {
      variables.addAll(ranges(parent, (int) start, indexed.size(), stop));
    } else {
      rows.addAll(elements);
    }
    rows.addAll(Branch.slice(named, start - indexed.size(), end - indexed.size()));
    Preview preview = Preview.brief(stop.probe, isHex(arguments.getFormat()));
    rows.forEach(
        row -> variables.add(describe(row, preview, stop, parent.frame(), parent.lasts())));
    VariablesResponse response = new VariablesResponse();
    response.setVariables(variables.toArray(new Variable[0]));
    request.respond(response);
  }

  private static List<Variable> ranges(Expandable parent, int start, int end, Stop stop) {
    int size = end - start > RANGE_SIZE * RANGE_SIZE ? RANGE_SIZE * RANGE_SIZE : RANGE_SIZE;
    int firstIndex = parent.branch().get().firstIndex();
    List<Variable> ranges = new ArrayList<>();
    for (int next = start; next < end; next += size) {
      int first = next;
      int count = Math.min(size, end - first);
      Supplier<Branch> part = () -> parent.branch().get().range(first, first + count);
      int shown = firstIndex + first;
      Variable range = new Variable();
      range.setName("[" + shown + ".." + (shown + count - 1) + "]");
      range.setValue("");
      range.setIndexedVariables(count);
      range.setVariablesReference(
          new Expandable(part, parent.frame(), parent.lasts()).register(stop));
      ranges.add(range);
    }
    return ranges;
  }

  private static @Nullable VariablePresentationHint hintFor(Row row) {
    if (row.variable() != null && row.variable().isWritable()) {
      return null;
    }
    VariablePresentationHint hint = new VariablePresentationHint();
    hint.setKind(VariablePresentationHintKind.VIRTUAL);
    hint.setAttributes(new String[] {VariablePresentationHintAttributes.READ_ONLY});
    return hint;
  }
}
