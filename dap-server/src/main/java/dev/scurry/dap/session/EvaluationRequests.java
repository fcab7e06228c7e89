package dev.scurry.dap.session;

import dev.scurry.api.Value;
import dev.scurry.api.debug.DebugException;
import dev.scurry.api.debug.Position;
import dev.scurry.api.debug.Snippet;
import dev.scurry.dap.client.Client;
import dev.scurry.dap.client.Refusal;
import dev.scurry.dap.client.Request;
import dev.scurry.dap.control.Stop;
import dev.scurry.dap.value.LiveNames;
import dev.scurry.dap.value.Preview;
import dev.scurry.dap.value.Row;
import dev.scurry.dap.value.TimedEvaluator;
import java.util.Objects;
import org.eclipse.lsp4j.debug.CompletionItem;
import org.eclipse.lsp4j.debug.CompletionItemType;
import org.eclipse.lsp4j.debug.CompletionsArguments;
import org.eclipse.lsp4j.debug.CompletionsResponse;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateArgumentsContext;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.SetExpressionArguments;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.SetVariableResponse;
import org.eclipse.lsp4j.debug.ValueFormat;
import org.eclipse.lsp4j.debug.Variable;
import org.jspecify.annotations.Nullable;

/** Runs what the user types, and completes it. */
final class EvaluationRequests {
  private final Client client;

  EvaluationRequests(Client client) {
    this.client = client;
  }

  void addTo(Router router) {
    router.inFrameOrGlobally("evaluate", this::evaluate);
    router.inFrameOrGlobally("setExpression", this::setExpression);
    router.inFrameOrGlobally("completions", this::complete);
    router.whenStopped("setVariable", this::setVariable);
  }

  private void evaluate(Request request, Stop stop) {
    var arguments = request.arguments(EvaluateArguments.class, "expression");
    String text = arguments.getExpression();
    String context = Objects.requireNonNullElse(arguments.getContext(), "");
    Snippet snippet =
        switch (context) {
          case EvaluateArgumentsContext.HOVER -> Snippet.readOnly(text);
          case EvaluateArgumentsContext.WATCH -> Snippet.expression(text);
          default -> Snippet.statements(text);
        };
    TimedEvaluator evaluator = stop.evaluator(arguments.getFrameId(), request);
    Value value = run(snippet, evaluator, request);
    boolean isHex = VariableRequests.isHex(arguments.getFormat());
    Preview preview =
        switch (context) {
          case EvaluateArgumentsContext.CLIPBOARD -> Preview.full(stop.probe, isHex);
          case EvaluateArgumentsContext.REPL -> Preview.wide(stop.probe, isHex);
          default -> Preview.brief(stop.probe, isHex);
        };
    Row row = new Row(text, value, null, LiveNames.isPath(text) ? text.strip() : null);
    boolean lasts = context.equals(EvaluateArgumentsContext.REPL) || evaluator.frame == null;
    Variable shown = VariableRequests.describe(row, preview, stop, evaluator.frame, lasts);
    EvaluateResponse response = new EvaluateResponse();
    response.setResult(shown.getValue());
    response.setType(shown.getType());
    response.setVariablesReference(shown.getVariablesReference());
    response.setNamedVariables(shown.getNamedVariables());
    response.setIndexedVariables(shown.getIndexedVariables());
    request.respond(response);
  }

  private void setExpression(Request request, Stop stop) {
    var arguments = request.arguments(SetExpressionArguments.class, "expression", "value");
    String target = arguments.getExpression().strip();
    TimedEvaluator evaluator = stop.evaluator(arguments.getFrameId(), request);
    Value value =
        run(Snippet.expression(target + " = (" + arguments.getValue() + "\n)"), evaluator, request);
    Row row = new Row(target, value, null, LiveNames.isPath(target) ? target : null);
    respondWithNewValue(request, row, arguments.getFormat(), stop, evaluator);
  }

  private void setVariable(Request request, Stop stop) {
    var arguments =
        request.arguments(SetVariableArguments.class, "variablesReference", "name", "value");
    Expandable parent = Expandable.lookUp(stop, arguments.getVariablesReference());
    Row row = parent.row(arguments.getName());
    if (row.variable() == null || !row.variable().isWritable()) {
      throw new Refusal(row.name() + " can't be changed");
    }
    TimedEvaluator evaluator = stop.evaluatorIn(parent.frame(), request);
    Value value = run(Snippet.expression(arguments.getValue()), evaluator, request);
    try {
      stop.assign(row.variable(), value);
    } catch (DebugException unfit) {
      throw new Refusal(unfit.getMessage());
    }
    Row changed = new Row(row.name(), value, row.variable(), row.path());
    respondWithNewValue(request, changed, arguments.getFormat(), stop, evaluator);
  }

  /** The responses to both requests have the same form. */
  private static void respondWithNewValue(
      Request request, Row row, @Nullable ValueFormat format, Stop stop, TimedEvaluator evaluator) {
    Preview preview = Preview.brief(stop.probe, VariableRequests.isHex(format));
    Variable shown = VariableRequests.describe(row, preview, stop, evaluator.frame, false);
    SetVariableResponse response = new SetVariableResponse();
    response.setValue(shown.getValue());
    response.setType(shown.getType());
    response.setVariablesReference(shown.getVariablesReference());
    response.setNamedVariables(shown.getNamedVariables());
    response.setIndexedVariables(shown.getIndexedVariables());
    request.respond(response);
  }

  private Value run(Snippet snippet, TimedEvaluator evaluator, Request request) {
    try {
      return evaluator.evaluate(snippet);
    } catch (TimedEvaluator.Failure failure) {
      throw request.isCancelled() ? Refusal.cancelled() : new Refusal(failure.getMessage());
    } finally {
      // What it printed comes before its result.
      client.output.flush();
    }
  }

  private void complete(Request request, Stop stop) {
    var arguments = request.arguments(CompletionsArguments.class, "text", "column");
    String[] lines = arguments.getText().split("\r?\n", -1);
    int number = arguments.getLine() == null ? 1 : client.readLine(arguments.getLine());
    if (number < 1 || number > lines.length) {
      throw new Refusal("the text has no line " + arguments.getLine());
    }
    String line = lines[number - 1];
    int caret = Math.min(Math.max(client.readColumn(arguments.getColumn()), 1) - 1, line.length());
    LiveNames.Completions found =
        new LiveNames(stop.evaluator(arguments.getFrameId(), request))
            .complete(line.substring(0, caret));
    int start = client.column(new Position(1, caret - found.length() + 1));
    CompletionsResponse response = new CompletionsResponse();
    response.setTargets(
        found.words().stream()
            .map(word -> itemOf(word, start, found.length()))
            .toArray(CompletionItem[]::new));
    request.respond(response);
  }

  private static CompletionItem itemOf(LiveNames.Completion completion, int start, int length) {
    CompletionItem item = new CompletionItem();
    item.setLabel(completion.word());
    item.setStart(start);
    item.setLength(length);
    Value value = completion.value();
    if (value == null) {
      item.setType(CompletionItemType.KEYWORD);
      return item;
    }
    item.setDetail(Preview.typeOf(value));
    item.setType(
        switch (value.type()) {
          case CLOSURE, NATIVE_CLOSURE -> CompletionItemType.FUNCTION;
          case CLASS -> CompletionItemType.CLASS;
          default -> CompletionItemType.VARIABLE;
        });
    return item;
  }
}
