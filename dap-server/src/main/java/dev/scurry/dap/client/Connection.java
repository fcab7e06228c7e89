package dev.scurry.dap.client;

import com.google.gson.Gson;
import com.google.gson.ToNumberPolicy;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.debug.json.DebugMessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.debug.messages.DebugNotificationMessage;
import org.eclipse.lsp4j.jsonrpc.debug.messages.DebugRequestMessage;
import org.eclipse.lsp4j.jsonrpc.debug.messages.DebugResponseMessage;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.jspecify.annotations.Nullable;

/**
 * Messages to and from a peer. A message has been written when the call that sends it returns, so
 * the order of the calls is the order on the wire. That is why this uses lsp4j's framing and types
 * but not its endpoint, which writes a response whenever its future is noticed to be complete.
 */
public final class Connection {

  private final MessageJsonHandler json = untypedJson();
  private final Framing reader;
  private final StreamMessageConsumer writer;
  private final Map<Integer, Request> unanswered = new ConcurrentHashMap<>();
  private final Map<String, CompletableFuture<Boolean>> asked = new ConcurrentHashMap<>();
  private int lastSeq;
  private boolean isListening = true;

  public Connection(InputStream in, OutputStream out) {
    writer = new StreamMessageConsumer(new BufferedOutputStream(out), json);
    reader = new Framing(in);
  }

  /**
   * Hands on each request until the peer is gone, {@link #stopListening} is called, or something
   * comes that is not framed as a message.
   *
   * @return false in the last case
   */
  public boolean listen(Consumer<DebugRequestMessage> receiver) {
    try {
      while (isListening) {
        Message message = parse(reader.next());
        if (message instanceof DebugRequestMessage request) {
          receiver.accept(request);
        } else if (message instanceof DebugResponseMessage response) {
          settle(response);
        }
      }
      return true;
    } catch (IOException ended) {
      return !(ended instanceof ProtocolException);
    }
  }

  /** Only the receiver of a request may call this. */
  public void stopListening() {
    isListening = false;
  }

  /** The request in a message, which can be cancelled until it is answered. */
  public Request accept(DebugRequestMessage message) {
    Request request = new Request(this, message);
    unanswered.put(request.seq(), request);
    return request;
  }

  public void cancel(int seq) {
    Request request = unanswered.get(seq);
    if (request != null) {
      request.cancel();
    }
  }

  public void event(String name, @Nullable Object body) {
    DebugNotificationMessage event = new DebugNotificationMessage();
    event.setMethod(name);
    event.setParams(body);
    send(event);
  }

  synchronized CompletableFuture<Boolean> ask(String command, Object arguments) {
    DebugRequestMessage request = new DebugRequestMessage();
    request.setId(++lastSeq);
    request.setMethod(command);
    request.setParams(arguments);
    CompletableFuture<Boolean> answer = new CompletableFuture<>();
    asked.put(request.getId(), answer);
    send(request);
    return answer;
  }

  /** Numbers a response or an event, and sends it. */
  synchronized void send(Message message) {
    if (message instanceof DebugResponseMessage response) {
      response.setResponseId(++lastSeq);
    } else if (message instanceof DebugNotificationMessage event) {
      event.setId(++lastSeq);
    }
    try {
      writer.consume(message);
    } catch (JsonRpcException gone) {
      // Whoever listens will find the stream closed too, and end the session.
    }
  }

  public Gson gson() {
    return json.getGson();
  }

  void forget(Request request) {
    unanswered.remove(request.seq(), request);
  }

  private void settle(DebugResponseMessage response) {
    CompletableFuture<Boolean> answer = asked.remove(String.valueOf(response.getId()));
    if (answer != null && response.getError() == null) {
      answer.complete(true);
    } else if (answer != null) {
      answer.completeExceptionally(new Refusal(response.getError().getMessage()));
    }
  }

  /** Leaves arguments for their handler to read. */
  private static MessageJsonHandler untypedJson() {
    MessageJsonHandler json =
        new DebugMessageJsonHandler(
            Map.of("", JsonRpcMethod.request("", Verbatim.class)),
            gson ->
                gson.registerTypeAdapter(Verbatim.class, new Verbatim.Adapter())
                    .setObjectToNumberStrategy(ToNumberPolicy.LONG_OR_DOUBLE));
    json.setMethodProvider(requestId -> "");
    return json;
  }

  /** Answers a malformed one itself: as request 0, if not even its number can be read. */
  private @Nullable Message parse(String text) {
    DebugRequestMessage malformed = new DebugRequestMessage();
    try {
      Message message = json.parseMessage(text);
      if (message != null) {
        return message;
      }
    } catch (RuntimeException failure) {
      if (failure instanceof MessageIssueException issue
          && issue.getRpcMessage() instanceof DebugRequestMessage readSoFar) {
        malformed = readSoFar;
      }
    }
    new Request(this, malformed)
        .fail(new Refusal("the message is not valid JSON of this protocol"));
    return null;
  }
}
