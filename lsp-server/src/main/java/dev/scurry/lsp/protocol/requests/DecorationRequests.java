package dev.scurry.lsp.protocol.requests;

import dev.scurry.lsp.features.InlayHints;
import dev.scurry.lsp.features.InlineValues;
import dev.scurry.lsp.features.SemanticTokens;
import dev.scurry.lsp.protocol.client.Settings;
import dev.scurry.lsp.protocol.rpc.Router;
import dev.scurry.lsp.workspace.Snapshot;
import dev.scurry.lsp.workspace.text.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintKind;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.InlineValueParams;
import org.eclipse.lsp4j.InlineValueVariableLookup;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Requests for what an editor draws over the code: colours, hints and a debugger's values. */
public final class DecorationRequests {
  public static final SemanticTokensLegend LEGEND =
      new SemanticTokensLegend(
          names(SemanticTokens.Role.values()), names(SemanticTokens.Trait.values()));

  private final Settings settings;

  public DecorationRequests(Settings settings) {
    this.settings = settings;
  }

  public void register(Router router) {
    router.onRequest(
        "textDocument/semanticTokens/full", SemanticTokensParams.class, this::allTokens);
    router.onRequest(
        "textDocument/semanticTokens/range", SemanticTokensRangeParams.class, this::someTokens);
    router.onRequest("textDocument/inlayHint", InlayHintParams.class, this::hints);
    router.onRequest("textDocument/inlineValue", InlineValueParams.class, this::inlineValues);
  }

  /** Our constants are the protocol's names, as {@code ENUM_MEMBER} is {@code enumMember}. */
  private static List<String> names(Enum<?>[] constants) {
    Pattern wordStart = Pattern.compile("_(.)");
    return Arrays.stream(constants)
        .map(constant -> wordStart.matcher(constant.name().toLowerCase(Locale.ROOT)))
        .map(name -> name.replaceAll(start -> start.group(1).toUpperCase(Locale.ROOT)))
        .toList();
  }

  private Object allTokens(Snapshot snapshot, SemanticTokensParams params) {
    Subject source = Subject.of(snapshot, params.getTextDocument());
    return tokens(source, new Span(0, source.document().text().length()));
  }

  private Object someTokens(Snapshot snapshot, SemanticTokensRangeParams params) {
    Subject source = Subject.of(snapshot, params.getTextDocument());
    return tokens(source, source.span(params.getRange()));
  }

  /** Five numbers a token, with each position relative to the one before. */
  private static org.eclipse.lsp4j.SemanticTokens tokens(Subject source, Span range) {
    List<Integer> data = new ArrayList<>();
    Position previous = new Position(0, 0);
    for (var token : SemanticTokens.in(source.project(), source.document(), range)) {
      Position start = source.position(token.span().start());
      int lines = start.getLine() - previous.getLine();
      data.add(lines);
      data.add(start.getCharacter() - (lines == 0 ? previous.getCharacter() : 0));
      data.add(token.span().end() - token.span().start());
      data.add(token.role().ordinal());
      data.add(token.traits().stream().mapToInt(trait -> 1 << trait.ordinal()).sum());
      previous = start;
    }
    return new org.eclipse.lsp4j.SemanticTokens(data);
  }

  private List<InlayHint> hints(Snapshot snapshot, InlayHintParams params) {
    Subject source = Subject.of(snapshot, params.getTextDocument());
    List<InlayHint> hints = new ArrayList<>();
    for (var found :
        InlayHints.in(
            source.project(),
            source.document(),
            source.span(params.getRange()),
            settings.hints())) {
      InlayHint hint =
          new InlayHint(source.position(found.offset()), Either.forLeft(found.label()));
      hint.setKind(found.isType() ? InlayHintKind.Type : InlayHintKind.Parameter);
      hint.setPaddingRight(!found.isType());
      hints.add(hint);
    }
    return hints;
  }

  private List<InlineValueVariableLookup> inlineValues(
      Snapshot snapshot, InlineValueParams params) {
    Subject source = Subject.of(snapshot, params.getTextDocument());
    int stop = source.span(params.getContext().getStoppedLocation()).start();
    return InlineValues.in(source.document(), source.span(params.getRange()), stop).stream()
        .map(
            lookup ->
                new InlineValueVariableLookup(source.range(lookup.span()), true, lookup.name()))
        .toList();
  }
}
