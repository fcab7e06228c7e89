package dev.scurry.lsp.protocol.requests;

import dev.scurry.lsp.features.DocumentLinks;
import dev.scurry.lsp.features.Folding;
import dev.scurry.lsp.features.Outline;
import dev.scurry.lsp.features.SelectionRanges;
import dev.scurry.lsp.features.WorkspaceSymbols;
import dev.scurry.lsp.protocol.client.Client;
import dev.scurry.lsp.protocol.rpc.Router;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Snapshot;
import dev.scurry.lsp.workspace.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DocumentLink;
import org.eclipse.lsp4j.DocumentLinkParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SelectionRange;
import org.eclipse.lsp4j.SelectionRangeParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceSymbolParams;

/** Requests about the shape of files: symbols, folding, selection and links. */
public final class StructureRequests {
  private final Client client;
  private final Locations locations;
  private final SymbolKinds documentKinds;
  private final SymbolKinds workspaceKinds;

  public StructureRequests(Client client, Locations locations) {
    this.client = client;
    this.locations = locations;
    documentKinds = new SymbolKinds(client.list("textDocument.documentSymbol.symbolKind.valueSet"));
    workspaceKinds = new SymbolKinds(client.list("workspace.symbol.symbolKind.valueSet"));
  }

  public void register(Router router) {
    router.onRequest("textDocument/documentSymbol", DocumentSymbolParams.class, this::outline);
    router.onRequest("workspace/symbol", WorkspaceSymbolParams.class, this::search);
    router.onRequest("textDocument/foldingRange", FoldingRangeRequestParams.class, this::folds);
    router.onRequest("textDocument/selectionRange", SelectionRangeParams.class, this::selections);
    router.onRequest("textDocument/documentLink", DocumentLinkParams.class, this::links);
  }

  private List<?> outline(Snapshot snapshot, DocumentSymbolParams params) {
    Subject source = Subject.of(snapshot, params.getTextDocument());
    Document document = source.document();
    if (client.supports("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport")) {
      return nested(source, Outline.of(document));
    }
    return Outline.flat(document).stream()
        .map(symbol -> information(document, symbol, symbol.span(), documentKinds))
        .toList();
  }

  private List<DocumentSymbol> nested(Subject source, List<Outline.Symbol> symbols) {
    List<DocumentSymbol> converted = new ArrayList<>();
    for (Outline.Symbol symbol : symbols) {
      converted.add(
          new DocumentSymbol(
              symbol.name(),
              documentKinds.of(symbol.kind(), symbol.isTable()),
              source.range(symbol.span()),
              source.range(symbol.nameSpan()),
              symbol.detail().isEmpty() ? null : symbol.detail(),
              symbol.children().isEmpty() ? null : nested(source, symbol.children())));
    }
    return converted;
  }

  private List<SymbolInformation> search(Snapshot snapshot, WorkspaceSymbolParams params) {
    return WorkspaceSymbols.matching(snapshot.projects(), params.getQuery()).stream()
        .map(
            match ->
                information(
                    match.document(), match.symbol(), match.symbol().nameSpan(), workspaceKinds))
        .toList();
  }

  @SuppressWarnings("deprecation") // Its successor is no use to the clients that need this form.
  private SymbolInformation information(
      Document document, Outline.Symbol symbol, Span span, SymbolKinds kinds) {
    return new SymbolInformation(
        symbol.name(),
        kinds.of(symbol.kind(), symbol.isTable()),
        locations.of(document, span),
        symbol.container().isEmpty() ? null : symbol.container());
  }

  private List<FoldingRange> folds(Snapshot snapshot, FoldingRangeRequestParams params) {
    Document document = Subject.of(snapshot, params.getTextDocument()).document();
    long limit = client.number("textDocument.foldingRange.rangeLimit").orElse(Long.MAX_VALUE);
    List<FoldingRange> ranges = new ArrayList<>();
    for (Folding.Fold fold : Folding.of(document, Math.max(0, limit))) {
      FoldingRange range = new FoldingRange(fold.firstLine(), fold.lastLine());
      range.setKind(
          switch (fold.content()) {
            case COMMENT -> FoldingRangeKind.Comment;
            case REGION -> FoldingRangeKind.Region;
            case CODE -> null;
          });
      ranges.add(range);
    }
    return ranges;
  }

  private List<SelectionRange> selections(Snapshot snapshot, SelectionRangeParams params) {
    Subject source = Subject.of(snapshot, params.getTextDocument());
    List<SelectionRange> selections = new ArrayList<>();
    for (Position position : params.getPositions()) {
      SelectionRange inner = null;
      for (Span span : SelectionRanges.at(source.document(), source.offset(position))) {
        inner = new SelectionRange(source.range(span), inner);
      }
      selections.add(inner);
    }
    return selections;
  }

  private List<DocumentLink> links(Snapshot snapshot, DocumentLinkParams params) {
    Subject source = Subject.of(snapshot, params.getTextDocument());
    return DocumentLinks.of(source.project(), source.document()).stream()
        .map(link -> new DocumentLink(source.range(link.span()), locations.uri(link.target())))
        .toList();
  }
}
