package dev.scurry.lsp.protocol.rpc;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.jspecify.annotations.Nullable;

/** Reads a message's parameters, so that a handler never meets a missing required field. */
final class Params {
  private static final Validator VALIDATOR = new Validator();

  private Params() {}

  static <P> P read(@Nullable Object raw, Class<P> type) {
    P params;
    try {
      JsonElement json = raw instanceof JsonElement given ? given : new JsonObject();
      params = Connection.gson().fromJson(json, type);
    } catch (RuntimeException malformed) {
      // lsp4j's adapters throw several kinds besides Gson's own.
      throw Faults.invalidParams("Invalid parameters: " + malformed.getMessage());
    }
    List<MessageIssue> issues = VALIDATOR.issuesOf(params);
    if (!issues.isEmpty()) {
      throw Faults.invalidParams("Invalid parameters: " + issues.get(0).getText());
    }
    return params;
  }

  private static final class Validator extends ReflectiveMessageValidator {
    List<MessageIssue> issuesOf(Object params) {
      return validate(params);
    }
  }
}
