package dev.scurry.dap.session;

import dev.scurry.adapter.SyntaxFault;
import dev.scurry.adapter.Texts;
import dev.scurry.api.Value;
import dev.scurry.api.ValueType;
import dev.scurry.api.debug.Position;
import dev.scurry.api.debug.ScriptThread;
import dev.scurry.api.debug.StackFrame;
import dev.scurry.dap.breakpoint.ExceptionFilter;
import dev.scurry.dap.client.Client;
import dev.scurry.dap.client.Refusal;
import dev.scurry.dap.client.Request;
import dev.scurry.dap.control.Debuggee;
import dev.scurry.dap.control.KnownThreads;
import dev.scurry.dap.control.Stop;
import dev.scurry.dap.trap.Skipping;
import dev.scurry.dap.trap.Throw;
import dev.scurry.dap.value.Preview;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.debug.ExceptionBreakMode;
import org.eclipse.lsp4j.debug.ExceptionDetails;
import org.eclipse.lsp4j.debug.ExceptionInfoArguments;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.LoadedSourcesResponse;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceArguments;
import org.eclipse.lsp4j.debug.SourceResponse;
import org.eclipse.lsp4j.debug.StackFramePresentationHint;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.Thread;
import org.eclipse.lsp4j.debug.ThreadsResponse;
import org.jspecify.annotations.Nullable;

/** Tells where the program is: its threads, their stacks, its sources, and the error at hand. */
final class StackRequests {
  /** For a client that asks for all the frames of an endless recursion. */
  private static final int MAX_FRAMES = 10_000;

  /** Deciding it takes a walk from the top, so frames further down are left to be tried. */
  private static final int MAX_RESTART_CHECKS = 500;

  private static final int MAX_TRACE_LINES = 30;

  private final Client client;

  StackRequests(Client client) {
    this.client = client;
  }

  void addTo(Router router) {
    router.on("threads", request -> listThreads(request, router.debuggeeIfAny()));
    router.whenStopped("stackTrace", this::stackTrace);
    router.whenStopped("exceptionInfo", StackRequests::exceptionInfo);
    router.on("source", this::source);
    router.on("loadedSources", this::loadedSources);
  }

  private static void listThreads(Request request, @Nullable Debuggee debuggee) {
    if (debuggee == null) {
      respond(request, KnownThreads.MAIN_ONLY);
    } else {
      debuggee.listThreads(request, threads -> respond(request, threads));
    }
  }

  private static void respond(Request request, List<Thread> threads) {
    ThreadsResponse response = new ThreadsResponse();
    response.setThreads(threads.toArray(new Thread[0]));
    request.respond(response);
  }

  private void stackTrace(Request request, Stop stop) {
    var arguments = request.arguments(StackTraceArguments.class, "threadId");
    StackFrame top = stop.topOf(stop.thread(arguments.getThreadId()));
    int start = Math.max(Objects.requireNonNullElse(arguments.getStartFrame(), 0), 0);
    int levels = Objects.requireNonNullElse(arguments.getLevels(), 0);
    List<org.eclipse.lsp4j.debug.StackFrame> frames = new ArrayList<>();
    Throw thrown = stop.thrownOn(stop.thread(arguments.getThreadId()));
    var faulty = thrown == null ? null : faultyFile(thrown, stop);
    int added = faulty == null ? 0 : 1;
    if (faulty != null && start == 0) {
      frames.add(faulty);
    }
    int skipped = Math.max(start - added, 0);
    outwardFrom(top)
        .skip(skipped)
        .limit((levels > 0 ? levels : MAX_FRAMES) - frames.size())
        .forEach(frame -> frames.add(describe(frame, stop, (long) start + frames.size() - added)));
    StackTraceResponse response = new StackTraceResponse();
    response.setStackFrames(frames.toArray(new org.eclipse.lsp4j.debug.StackFrame[0]));
    response.setTotalFrames(top == null ? 0 : top.depth() + added);
    request.respond(response);
  }

  private org.eclipse.lsp4j.debug.StackFrame describe(StackFrame frame, Stop stop, long level) {
    var described = new org.eclipse.lsp4j.debug.StackFrame();
    described.setId(stop.idOf(frame));
    described.setName(frame.name());
    if (level < MAX_RESTART_CHECKS) {
      described.setCanRestart(frame.canRestart());
    }
    dev.scurry.api.debug.Source source = Texts.sourceOf(frame);
    Position position = frame.position();
    if (source == null || position == null || (Skipping.isStandIn(frame) && level > 0)) {
      described.setPresentationHint(StackFramePresentationHint.SUBTLE);
    } else {
      described.setSource(client.sources.describe(source));
      if (!stop.skipping.isUsers(frame)) {
        described.setPresentationHint(StackFramePresentationHint.SUBTLE);
        described.getSource().setOrigin("skipped");
      }
      described.setLine(client.line(source, position));
      described.setColumn(client.column(position));
    }
    return described;
  }

  /**
   * A file that does not compile has no call, but is shown as one so that the editor goes there.
   */
  private org.eclipse.lsp4j.debug.@Nullable StackFrame faultyFile(Throw thrown, Stop stop) {
    SyntaxFault fault = thrown.syntax;
    Source file = fault == null ? null : client.sources.describeFile(fault.name(), fault.text());
    if (fault == null || file == null) {
      return null;
    }
    var described = new org.eclipse.lsp4j.debug.StackFrame();
    described.setId(stop.register(thrown.frame));
    described.setName("(syntax error)");
    described.setCanRestart(false);
    described.setSource(file);
    described.setLine(client.line(fault.position()));
    described.setColumn(client.column(fault.position()));
    return described;
  }

  private static void exceptionInfo(Request request, Stop stop) {
    var arguments = request.arguments(ExceptionInfoArguments.class, "threadId");
    ScriptThread thread = stop.thread(arguments.getThreadId());
    Throw thrown = stop.thrownOn(thread);
    if (thrown == null) {
      throw new Refusal("thread " + thread.id() + " has not stopped for an error");
    }
    Value error = thrown.error;
    String className =
        error.type() == ValueType.INSTANCE ? stop.debugger.inspect(error).name() : null;
    ExceptionDetails details = new ExceptionDetails();
    details.setMessage(thrown.describe(Preview.wide(stop.probe, false)));
    details.setTypeName(Objects.requireNonNullElse(className, Preview.typeOf(error)));
    details.setEvaluateName(ExceptionFilter.VARIABLE);
    details.setStackTrace(
        outwardFrom(stop.topOf(thread))
            .limit(MAX_TRACE_LINES)
            .map(frame -> "  at " + frame + "\n")
            .collect(Collectors.joining()));
    ExceptionInfoResponse response = new ExceptionInfoResponse();
    response.setExceptionId(Objects.requireNonNullElse(className, "error"));
    response.setDescription(details.getMessage());
    response.setBreakMode(
        thrown.willBeCaught ? ExceptionBreakMode.ALWAYS : ExceptionBreakMode.UNHANDLED);
    response.setDetails(details);
    request.respond(response);
  }

  private void source(Request request) {
    var arguments = request.arguments(SourceArguments.class);
    Source named = arguments.getSource();
    Integer reference = named == null ? null : named.getSourceReference();
    if (reference == null || reference == 0) {
      reference = arguments.getSourceReference();
    }
    SourceResponse response = new SourceResponse();
    response.setContent(
        reference == 0 && named != null
            ? client.loaded.textOf(named)
            : client.sources.textOf(reference).text());
    response.setMimeType("text/x-squirrel");
    request.respond(response);
  }

  private void loadedSources(Request request) {
    LoadedSourcesResponse response = new LoadedSourcesResponse();
    response.setSources(client.loaded.all().toArray(new Source[0]));
    request.respond(response);
  }

  private static Stream<StackFrame> outwardFrom(@Nullable StackFrame top) {
    Stream.Builder<StackFrame> frames = Stream.builder();
    for (StackFrame frame = top; frame != null; frame = frame.caller()) {
      frames.add(frame);
    }
    return frames.build();
  }
}
