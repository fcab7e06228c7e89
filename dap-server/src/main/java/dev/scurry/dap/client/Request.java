package dev.scurry.dap.client;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.lsp4j.debug.Message;
import org.eclipse.lsp4j.jsonrpc.debug.messages.DebugRequestMessage;
import org.eclipse.lsp4j.jsonrpc.debug.messages.DebugResponseMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** A request, which gets exactly one response. Any thread may answer it. */
public final class Request {
  private static final int ERROR_ID = 1;

  private final Connection connection;
  private final DebugRequestMessage message;
  private final AtomicBoolean isAnswered = new AtomicBoolean();
  private volatile boolean isCancelled;
  private volatile @Nullable Object result;

  Request(Connection connection, DebugRequestMessage message) {
    this.connection = connection;
    this.message = message;
  }

  public String command() {
    return Objects.requireNonNullElse(message.getMethod(), "");
  }

  public JsonObject json() {
    Object arguments = message.getParams();
    if (arguments == null || arguments instanceof JsonObject) {
      return arguments == null ? new JsonObject() : (JsonObject) arguments;
    }
    throw new Refusal("the arguments of '" + command() + "' must be an object");
  }

  /** The arguments, of which those named must be there. */
  public <T> T arguments(Class<T> type, String... required) {
    JsonObject json = json();
    for (String name : required) {
      if (!json.has(name) || json.get(name).isJsonNull()) {
        throw new Refusal("'" + command() + "' needs the argument '" + name + "'");
      }
    }
    try {
      return connection.gson().fromJson(json, type);
    } catch (JsonParseException | NumberFormatException mismatch) {
      throw new Refusal("an argument of '" + command() + "' has the wrong type");
    }
  }

  public boolean isCancelled() {
    return isCancelled;
  }

  /** Runs the code that answers, and turns its failure into the response. */
  public void handle(Runnable handler) {
    try {
      if (isCancelled) {
        throw Refusal.cancelled();
      }
      handler.run();
    } catch (Refusal refusal) {
      fail(refusal);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
      fail(new Refusal("internal error in '" + command() + "': " + fault));
    }
  }

  public void respond() {
    respond(null);
  }

  public void respond(@Nullable Object body) {
    DebugResponseMessage response = new DebugResponseMessage();
    result = body;
    response.setResult(body);
    send(response);
  }

  /** The body with which it was answered, if it has been. */
  public JsonElement result() {
    return connection.gson().toJsonTree(result);
  }

  /** Answers as another adapter did. */
  public void respondAs(JsonObject answer) {
    JsonElement body = answer.get("body");
    if (answer.get("success") instanceof JsonPrimitive success && success.getAsBoolean()) {
      respond(body == null ? null : new Verbatim(body));
      return;
    }
    String text =
        answer.get("message") instanceof JsonPrimitive given
            ? given.getAsString()
            : "the program could not do '" + command() + "'";
    DebugResponseMessage response = new DebugResponseMessage();
    response.setError(new ResponseError(ResponseErrorCode.RequestFailed, text, body));
    send(response);
  }

  public void fail(Refusal refusal) {
    Message shown = new Message();
    shown.setId(ERROR_ID);
    shown.setFormat(String.valueOf(refusal.getMessage()));
    // Other failures have their place in the client's views, such as beside a watch expression.
    shown.setShowUser(command().matches("launch|attach|restart|restartFrame"));
    JsonObject body = new JsonObject();
    body.add("error", connection.gson().toJsonTree(shown));
    String text = Objects.requireNonNullElse(refusal.code, shown.getFormat());
    DebugResponseMessage response = new DebugResponseMessage();
    response.setError(new ResponseError(ResponseErrorCode.RequestFailed, text, body));
    send(response);
  }

  public int seq() {
    return message.getId() == null ? 0 : Integer.parseInt(message.getId());
  }

  void cancel() {
    isCancelled = true;
  }

  private void send(DebugResponseMessage response) {
    if (isAnswered.compareAndSet(false, true)) {
      response.setId(seq());
      response.setMethod(command());
      connection.forget(this);
      connection.send(response);
    }
  }
}
