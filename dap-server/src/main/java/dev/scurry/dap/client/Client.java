package dev.scurry.dap.client;

import dev.scurry.adapter.Texts;
import dev.scurry.api.debug.Position;
import dev.scurry.api.debug.Source;
import dev.scurry.api.debug.StackFrame;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.jspecify.annotations.Nullable;

/** A client that has introduced itself. Inside the adapter, lines and columns count from 1. */
public final class Client {
  public final Output output;
  public final Sources sources;
  public final LoadedSources loaded;

  public final boolean showsProgress;
  public final boolean hasTerminal;

  private final Connection connection;
  private final int lineShift;
  private final int columnShift;

  public Client(Connection connection, InitializeRequestArguments introduction) {
    this.connection = connection;
    showsProgress = Boolean.TRUE.equals(introduction.getSupportsProgressReporting());
    hasTerminal = Boolean.TRUE.equals(introduction.getSupportsRunInTerminalRequest());
    lineShift = Boolean.FALSE.equals(introduction.getLinesStartAt1()) ? 1 : 0;
    columnShift = Boolean.FALSE.equals(introduction.getColumnsStartAt1()) ? 1 : 0;
    sources = new Sources("uri".equals(introduction.getPathFormat()));
    loaded = new LoadedSources(connection, sources);
    output = new Output(connection, this);
  }

  public int line(Position position) {
    return position.line() - lineShift;
  }

  /** The line where the user finds that code now, who may have edited its file. */
  public int line(Source source, Position position) {
    return sources.revisionOf(source).toCurrent(position.line()) - lineShift;
  }

  public int column(Position position) {
    return position.column() - columnShift;
  }

  public int readLine(int line) {
    return shifted(line, lineShift);
  }

  public int readColumn(int column) {
    return shifted(column, columnShift);
  }

  /** Sends an event after all the output that came before it. */
  public void event(String name, @Nullable Object body) {
    output.flush();
    connection.event(name, body);
  }

  /**
   * Sends a request of the adapter's own. If the client refuses, the future fails with a {@link
   * Refusal}.
   */
  public CompletableFuture<Boolean> ask(String command, Object arguments) {
    return connection.ask(command, arguments);
  }

  /** Where the innermost script function stands, from that frame out; null if there is none. */
  public Output.@Nullable Origin originOf(@Nullable StackFrame innermost) {
    for (StackFrame frame = innermost; frame != null; frame = frame.caller()) {
      Source source = Texts.sourceOf(frame);
      Position position = frame.position();
      if (source != null && position != null && !Texts.isStandIn(source)) {
        return new Output.Origin(source, position);
      }
    }
    return null;
  }

  private static int shifted(int number, int shift) {
    return number == Integer.MAX_VALUE ? number : number + shift;
  }
}
