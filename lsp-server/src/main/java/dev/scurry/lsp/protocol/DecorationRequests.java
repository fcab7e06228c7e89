package dev.scurry.lsp.protocol;

import dev.scurry.lsp.features.InlineValues;
import dev.scurry.lsp.workspace.Snapshot;
import java.util.List;
import org.eclipse.lsp4j.InlineValueParams;
import org.eclipse.lsp4j.InlineValueVariableLookup;

/** Requests for what an editor draws over the code: colours, hints and a debugger's values. */
final class DecorationRequests {
  void register(Router router) {
    router.onRequest("textDocument/inlineValue", InlineValueParams.class, this::inlineValues);
  }

  private List<InlineValueVariableLookup> inlineValues(
      Snapshot snapshot, InlineValueParams params) {
    Source source = Source.of(snapshot, params.getTextDocument());
    int stop = source.span(params.getContext().getStoppedLocation()).start();
    return InlineValues.in(source.document(), source.span(params.getRange()), stop).stream()
        .map(
            lookup ->
                new InlineValueVariableLookup(source.range(lookup.span()), true, lookup.name()))
        .toList();
  }
}
