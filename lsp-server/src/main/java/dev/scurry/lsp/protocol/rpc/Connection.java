package dev.scurry.lsp.protocol.rpc;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonSerializationContext;
import com.google.gson.JsonSerializer;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.AnnotatedTextEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.MessageConstants;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.jspecify.annotations.Nullable;

/**
 * JSON-RPC over a pair of streams. It is put together from lsp4j's parts, because lsp4j's launcher
 * drops malformed messages without a reply and spends start-up time reflecting on every method.
 */
public final class Connection {
  /** Held here because the logging system forgets the level of a logger that nobody holds. */
  private static final Logger LSP4J_LOG = Logger.getLogger("org.eclipse.lsp4j");

  /** With no methods declared, parameters stay raw JSON until the router reads them. */
  private static final MessageJsonHandler JSON =
      new MessageJsonHandler(
          Map.of(),
          gson ->
              gson.disableHtmlEscaping()
                  .registerTypeAdapter(
                      TextEdit.class, (JsonSerializer<TextEdit>) Connection::toJson));

  private final MessageConsumer outgoing;
  private final RemoteEndpoint remote;

  public Connection(OutputStream out, Endpoint local) {
    // lsp4j warns of each cancellation that arrives after its answer, which is routine.
    LSP4J_LOG.setLevel(Level.SEVERE);
    outgoing = new StreamMessageConsumer(new BufferedOutputStream(out), JSON);
    remote = new RemoteEndpoint(outgoing, local);
  }

  /** lsp4j would drop the annotation, and the client would then make the edit without asking. */
  private static JsonElement toJson(TextEdit edit, Type type, JsonSerializationContext context) {
    JsonObject json = new JsonObject();
    json.add("range", context.serialize(edit.getRange()));
    json.addProperty("newText", edit.getNewText());
    if (edit instanceof AnnotatedTextEdit annotated) {
      json.addProperty("annotationId", annotated.getAnnotationId());
    }
    return json;
  }

  public static Gson gson() {
    return JSON.getGson();
  }

  public Endpoint remote() {
    return remote;
  }

  /** Delivers messages in order, on this thread, until the stream ends. */
  public void listen(InputStream in) {
    new StreamMessageProducer(new BufferedInputStream(in), JSON, this::rejectPartlyRead) {
      /** lsp4j would leave the rest of a long, broken message to be taken for the next one. */
      @Override
      protected boolean handleMessage(InputStream input, Headers headers) {
        try {
          byte[] body = input.readNBytes(headers.contentLength);
          return super.handleMessage(new ByteArrayInputStream(body), headers);
        } catch (IOException closed) {
          return false;
        }
      }

      @Override
      protected void fireError(Throwable error) {
        reject(null);
      }
    }.listen(this::deliver);
  }

  private void deliver(@Nullable Message message) {
    if (message == null) {
      reject(null);
    } else {
      remote.consume(message);
    }
  }

  private void rejectPartlyRead(Message message, List<MessageIssue> issues) {
    reject(message);
  }

  private void reject(@Nullable Message message) {
    ResponseMessage response = new ResponseMessage();
    response.setJsonrpc(MessageConstants.JSONRPC_VERSION);
    if (message instanceof RequestMessage request) {
      response.setRawId(request.getRawId());
    }
    response.setError(
        new ResponseError(
            ResponseErrorCode.ParseError, "The message is not valid JSON-RPC.", null));
    outgoing.consume(response);
  }
}
