package dev.scurry.lsp.protocol.diagnostics;

import dev.scurry.lsp.features.completion.Completion;
import dev.scurry.lsp.protocol.rpc.Faults;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Snapshot;
import dev.scurry.lsp.workspace.concurrent.Threads;
import dev.scurry.syntax.Kind;
import java.util.concurrent.atomic.AtomicBoolean;

/** Completes a few members of the first open file, so that the first keystroke runs warm code. */
final class WarmUp {
  private static final int PLACES = 8;

  private final AtomicBoolean started = new AtomicBoolean();

  /** Returns at once, and does nothing after the first time. */
  void start(Snapshot.Open open) {
    if (!started.getAndSet(true)) {
      Threads.named("warm-up").newThread(() -> run(open)).start();
    }
  }

  private static void run(Snapshot.Open open) {
    Document document = open.document();
    String text = document.text();
    try {
      for (int place = 0; place < PLACES; place++) {
        int dot = text.indexOf('.', text.length() / PLACES * place);
        if (dot >= 0 && document.tree().tokenAt(dot).is(Kind.DOT)) {
          Completion.at(open.project(), document, dot + 1);
        }
      }
    } catch (RuntimeException | Error fault) {
      Faults.log("warming up on " + document, fault);
    }
  }
}
