package dev.scurry.lsp.protocol.requests;

import dev.scurry.lsp.features.CallHierarchy;
import dev.scurry.lsp.features.CallHierarchy.Routine;
import dev.scurry.lsp.features.Outline;
import dev.scurry.lsp.features.Target;
import dev.scurry.lsp.features.TypeHierarchy;
import dev.scurry.lsp.protocol.client.Ranges;
import dev.scurry.lsp.protocol.rpc.Router;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.summary.NameTokens;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Snapshot;
import dev.scurry.lsp.workspace.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCall;
import org.eclipse.lsp4j.CallHierarchyOutgoingCallsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TypeHierarchyItem;
import org.eclipse.lsp4j.TypeHierarchySubtypesParams;
import org.eclipse.lsp4j.TypeHierarchySupertypesParams;
import org.jspecify.annotations.Nullable;

/**
 * The call and type hierarchies. We keep nothing between requests: an item is found again by the
 * place of its name, and one that an edit has moved, or that is built in, has no relatives.
 */
public final class HierarchyRequests {
  private final Locations locations;

  public HierarchyRequests(Locations locations) {
    this.locations = locations;
  }

  public void register(Router router) {
    router.onRequest(
        "textDocument/prepareCallHierarchy", TextDocumentPositionParams.class, this::routines);
    router.onRequest(
        "callHierarchy/incomingCalls", CallHierarchyIncomingCallsParams.class, this::incoming);
    router.onRequest(
        "callHierarchy/outgoingCalls", CallHierarchyOutgoingCallsParams.class, this::outgoing);
    router.onRequest(
        "textDocument/prepareTypeHierarchy", TextDocumentPositionParams.class, this::types);
    router.onRequest(
        "typeHierarchy/supertypes",
        TypeHierarchySupertypesParams.class,
        (snapshot, params) -> relatives(snapshot, params.getItem(), TypeHierarchy::supertypes));
    router.onRequest(
        "typeHierarchy/subtypes",
        TypeHierarchySubtypesParams.class,
        (snapshot, params) -> relatives(snapshot, params.getItem(), TypeHierarchy::subtypes));
  }

  private @Nullable List<CallHierarchyItem> routines(
      Snapshot snapshot, TextDocumentPositionParams params) {
    Subject source = Subject.of(snapshot, params.getTextDocument());
    List<Routine> found =
        new CallHierarchy(source.project())
            .at(source.document(), source.offset(params.getPosition()));
    return found.isEmpty() ? null : found.stream().map(this::callItem).toList();
  }

  private List<CallHierarchyIncomingCall> incoming(
      Snapshot snapshot, CallHierarchyIncomingCallsParams params) {
    List<CallHierarchyIncomingCall> calls = new ArrayList<>();
    Subject source = Subject.find(snapshot, params.getItem().getUri()).orElse(null);
    Routine callee = source == null ? null : routine(source, params.getItem());
    if (source != null && callee != null) {
      new CallHierarchy(source.project())
          .incoming(callee)
          .forEach(
              (caller, sites) ->
                  calls.add(
                      new CallHierarchyIncomingCall(callItem(caller), ranges(caller, sites))));
    }
    return calls;
  }

  private List<CallHierarchyOutgoingCall> outgoing(
      Snapshot snapshot, CallHierarchyOutgoingCallsParams params) {
    List<CallHierarchyOutgoingCall> calls = new ArrayList<>();
    Subject source = Subject.find(snapshot, params.getItem().getUri()).orElse(null);
    Routine caller = source == null ? null : routine(source, params.getItem());
    if (source != null && caller != null) {
      new CallHierarchy(source.project())
          .outgoing(caller)
          .forEach(
              (callee, sites) ->
                  calls.add(
                      new CallHierarchyOutgoingCall(callItem(callee), ranges(caller, sites))));
    }
    return calls;
  }

  private @Nullable List<TypeHierarchyItem> types(
      Snapshot snapshot, TextDocumentPositionParams params) {
    Subject source = Subject.of(snapshot, params.getTextDocument());
    List<Declaration> found =
        new TypeHierarchy(source.project())
            .at(source.document(), source.offset(params.getPosition()));
    return found.isEmpty() ? null : found.stream().map(this::typeItem).toList();
  }

  private List<TypeHierarchyItem> relatives(
      Snapshot snapshot,
      TypeHierarchyItem item,
      BiFunction<TypeHierarchy, Declaration, List<Declaration>> step) {
    Subject source = Subject.find(snapshot, item.getUri()).orElse(null);
    Declaration type =
        source == null
            ? null
            : declaration(source, item.getSelectionRange(), item.getName()).orElse(null);
    if (source == null || type == null) {
      return List.of();
    }
    return step.apply(new TypeHierarchy(source.project()), type).stream()
        .map(this::typeItem)
        .toList();
  }

  private static @Nullable Routine routine(Subject source, CallHierarchyItem item) {
    if (item.getKind() == SymbolKind.File) {
      return new Routine(source.document(), null);
    }
    return declaration(source, item.getSelectionRange(), item.getName())
        .map(declaration -> new Routine(source.document(), declaration))
        .orElse(null);
  }

  private static Optional<Declaration> declaration(Subject source, Range place, String name) {
    return NameTokens.nameAt(source.document(), source.span(place).start())
        .map(token -> new Declaration(source.document(), token))
        .filter(declaration -> declaration.name().equals(name));
  }

  private CallHierarchyItem callItem(Routine routine) {
    Declaration declaration = routine.declaration();
    if (declaration == null) {
      Document file = routine.document();
      Range start = Ranges.of(file.lines(), Span.at(0));
      return new CallHierarchyItem(
          file.id().name(), SymbolKind.File, locations.uri(file), start, start);
    }
    TypeHierarchyItem same = typeItem(declaration);
    CallHierarchyItem item =
        new CallHierarchyItem(
            same.getName(),
            same.getKind(),
            same.getUri(),
            same.getRange(),
            same.getSelectionRange());
    item.setDetail(same.getDetail());
    return item;
  }

  private TypeHierarchyItem typeItem(Declaration declaration) {
    Target target = Target.of(declaration);
    Document document = declaration.document();
    String container = declaration.containerName();
    return new TypeHierarchyItem(
        declaration.name(),
        SymbolKinds.BASIC.of(declaration.kind(), Outline.isTable(declaration)),
        locations.uri(document),
        Ranges.of(document.lines(), target.whole()),
        Ranges.of(document.lines(), target.name()),
        container.isEmpty() ? document.id().name() : container);
  }

  private static List<Range> ranges(Routine caller, List<Span> sites) {
    return sites.stream().map(site -> Ranges.of(caller.document().lines(), site)).toList();
  }
}
