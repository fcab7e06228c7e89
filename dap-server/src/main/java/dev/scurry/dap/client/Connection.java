package dev.scurry.dap.client;

import com.google.gson.Gson;
import com.google.gson.ToNumberPolicy;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.debug.json.DebugMessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.debug.messages.DebugNotificationMessage;
import org.eclipse.lsp4j.jsonrpc.debug.messages.DebugRequestMessage;
import org.eclipse.lsp4j.jsonrpc.debug.messages.DebugResponseMessage;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.jspecify.annotations.Nullable;

/**
 * Messages to and from a peer. A message has been written when the call that sends it returns, so
 * the order of the calls is the order on the wire. That is why this uses lsp4j's framing and types
 * but not its endpoint, which writes a response whenever its future is noticed to be complete.
 */
public final class Connection {
  private static final int MAX_MESSAGE_BYTES = 64 << 20;

  private final MessageJsonHandler json = untypedJson();
  private final StreamMessageProducer reader;
  private final StreamMessageConsumer writer;
  private final Map<Integer, Request> unanswered = new ConcurrentHashMap<>();
  private int lastSeq;

  public Connection(InputStream in, OutputStream out) {
    writer = new StreamMessageConsumer(new BufferedOutputStream(out), json);
    reader =
        new StreamMessageProducer(new BufferedInputStream(in), json, this::rejectMalformed) {
          /** Reads it all first, or the rest of a malformed one would be taken for a header. */
          @Override
          protected boolean handleMessage(InputStream input, Headers headers) {
            try {
              byte[] body = input.readNBytes(Math.min(headers.contentLength, MAX_MESSAGE_BYTES));
              input.skipNBytes(headers.contentLength - body.length);
              return super.handleMessage(new ByteArrayInputStream(body), headers);
            } catch (IOException gone) {
              return false;
            }
          }

          @Override
          protected void fireError(Throwable error) {
            rejectMalformed(null, List.of());
          }

          @Override
          protected void fireStreamClosed(Exception cause) {
            // The peer has gone, which listen() tells by returning.
          }
        };
  }

  /** Hands on each message until the peer is gone, or {@link #stopListening} is called. */
  public void listen(Consumer<Message> receiver) {
    try {
      reader.listen(
          message -> {
            if (message == null) {
              rejectMalformed(null, List.of());
            } else {
              receiver.accept(message);
            }
          });
    } catch (JsonRpcException broken) {
      // As good as closed.
    }
  }

  /** Only the receiver of a message may call this. */
  public void stopListening() {
    reader.close();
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

  /** Numbers a response or an event, and sends it. A request keeps the number that it has. */
  public synchronized void send(Message message) {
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

  Gson gson() {
    return json.getGson();
  }

  void forget(Request request) {
    unanswered.remove(request.seq(), request);
  }

  /** Leaves arguments for their handler to read, and the body of any response as it came. */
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

  /** If not even its number could be read, the response is to request 0. */
  private void rejectMalformed(@Nullable Message readSoFar, List<MessageIssue> issues) {
    DebugRequestMessage message =
        readSoFar instanceof DebugRequestMessage request ? request : new DebugRequestMessage();
    new Request(this, message).fail(new Refusal("the message is not valid JSON of this protocol"));
  }
}
