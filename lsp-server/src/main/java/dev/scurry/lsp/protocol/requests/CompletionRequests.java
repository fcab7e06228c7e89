package dev.scurry.lsp.protocol.requests;

import com.google.gson.JsonPrimitive;
import dev.scurry.lsp.features.Description;
import dev.scurry.lsp.features.completion.Completion;
import dev.scurry.lsp.features.completion.CompletionTriggers;
import dev.scurry.lsp.features.completion.Template;
import dev.scurry.lsp.protocol.client.Client;
import dev.scurry.lsp.protocol.rpc.Router;
import dev.scurry.lsp.workspace.Mentions;
import dev.scurry.lsp.workspace.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionItemLabelDetails;
import org.eclipse.lsp4j.CompletionItemTag;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.CompletionTriggerKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/**
 * Completion. A list carries only names; the type and documentation of an item are worked out when
 * the user selects it.
 */
public final class CompletionRequests {
  private static final String ITEM = "textDocument.completion.completionItem.";
  private static final String GUESS = "guess";

  /** Added to a rank to give sort texts of one length. */
  private static final int SORT_BASE = 100_000;

  /** A list that was sent. Its items are numbered on from those of earlier lists. */
  private record Sent(long firstNumber, List<Completion.Item> items) {}

  private final Client client;
  private final boolean takesSnippets;
  private final boolean takesLabelDetails;
  private final boolean takesTags;
  private final List<String> knownKinds;
  private final AtomicLong numbers = new AtomicLong();
  private volatile Sent latest = new Sent(0, List.of());

  public CompletionRequests(Client client) {
    this.client = client;
    takesSnippets = client.supports(ITEM + "snippetSupport");
    takesLabelDetails = client.supports(ITEM + "labelDetailsSupport");
    takesTags = client.supports(ITEM + "tagSupport");
    knownKinds = client.list("textDocument.completion.completionItemKind.valueSet");
  }

  public void register(Router router) {
    router.onRequest("textDocument/completion", CompletionParams.class, this::complete);
    router.onRequest(
        "completionItem/resolve", CompletionItem.class, (unused, item) -> resolve(item));
  }

  private CompletionList complete(Snapshot snapshot, CompletionParams params) {
    Subject source = Subject.of(snapshot, params.getTextDocument());
    int offset = source.offset(params.getPosition());
    boolean isUnbidden =
        params.getContext() != null
            && params.getContext().getTriggerKind() == CompletionTriggerKind.TriggerCharacter;
    if (isUnbidden && !CompletionTriggers.invitesCompletion(source.document(), offset)) {
      return new CompletionList(List.of());
    }
    Completion.Result result = Completion.at(source.project(), source.document(), offset);
    Sent sent = new Sent(numbers.getAndAdd(result.items().size()), result.items());
    List<CompletionItem> items = new ArrayList<>(result.items().size());
    for (int rank = 0; rank < result.items().size(); rank++) {
      Completion.Item offer = result.items().get(rank);
      if (takesSnippets || !offer.isSnippet()) {
        CompletionItem item = item(source, offer);
        item.setSortText(Integer.toString(SORT_BASE + rank));
        item.setData(sent.firstNumber() + rank);
        items.add(item);
      }
    }
    latest = sent;
    // A name that is typed in full gets no arguments, so the editor must ask again at each key.
    boolean hasCalls =
        result.items().stream()
            .anyMatch(offer -> templateOf(source, offer).filter(Template::isCall).isPresent());
    return new CompletionList(
        hasCalls || result.isIncomplete() || !source.project().isComplete(), items);
  }

  private CompletionItem item(Subject source, Completion.Item offer) {
    CompletionItem item = new CompletionItem(offer.label());
    item.setKind(kind(offer.kind()));
    // An editor replaces the word at the cursor by itself, and that keeps long lists short.
    if (!offer.insertText().equals(offer.label()) || !Mentions.isIdentifier(offer.label())) {
      item.setTextEdit(
          Either.forLeft(new TextEdit(source.range(offer.span()), offer.insertText())));
    }
    if (offer.isSnippet()) {
      item.setInsertTextFormat(InsertTextFormat.Snippet);
    }
    templateOf(source, offer)
        .ifPresent(
            template -> {
              item.setTextEdit(
                  Either.forLeft(new TextEdit(source.range(offer.span()), template.snippet())));
              item.setInsertTextFormat(InsertTextFormat.Snippet);
            });
    if (offer.isDeprecated() && takesTags) {
      item.setTags(List.of(CompletionItemTag.Deprecated));
    }
    String parameters = offer.aside().parameters();
    String note = offer.isGuess() ? GUESS : offer.aside().owner();
    if (takesLabelDetails && !(parameters.isEmpty() && note.isEmpty())) {
      CompletionItemLabelDetails details = new CompletionItemLabelDetails();
      details.setDetail(parameters.isEmpty() ? null : parameters);
      details.setDescription(note.isEmpty() ? null : note);
      item.setLabelDetails(details);
    } else if (offer.isGuess()) {
      item.setDetail(GUESS);
    }
    return item;
  }

  /** Enter after a whole name, as in {@code local f = print}, must only end the line. */
  private Optional<Template> templateOf(Subject source, Completion.Item offer) {
    String typed = source.document().text().substring(offer.span().start(), offer.span().end());
    boolean wantsCall = client.settings().completesArguments() && !typed.equals(offer.label());
    return offer.template().filter(template -> takesSnippets && (wantsCall || !template.isCall()));
  }

  private CompletionItem resolve(CompletionItem item) {
    Sent sent = latest;
    long rank =
        item.getData() instanceof JsonPrimitive number && number.isNumber()
            ? number.getAsLong() - sent.firstNumber()
            : -1;
    if (rank < 0 || rank >= sent.items().size()) {
      return item;
    }
    Completion.Item offer = sent.items().get((int) rank);
    Description description = offer.description().get();
    if (!description.code().isEmpty()) {
      item.setDetail(description.code() + (offer.isGuess() ? " (" + GUESS + ")" : ""));
    }
    item.setDocumentation(
        Markup.preferredBy(client, ITEM + "documentationFormat")
            .text(description.text())
            .link(description.link())
            .documentation());
    return item;
  }

  private CompletionItemKind kind(Completion.ItemKind kind) {
    return switch (kind) {
      case VARIABLE -> CompletionItemKind.Variable;
      case FIELD -> CompletionItemKind.Field;
      case FUNCTION -> CompletionItemKind.Function;
      case METHOD -> CompletionItemKind.Method;
      case CONSTRUCTOR -> CompletionItemKind.Constructor;
      case CLASS -> CompletionItemKind.Class;
      case ENUM -> CompletionItemKind.Enum;
      case KEYWORD -> CompletionItemKind.Keyword;
      case SNIPPET -> CompletionItemKind.Snippet;
      case FILE -> CompletionItemKind.File;
      case ENUM_MEMBER -> ifKnown(CompletionItemKind.EnumMember, CompletionItemKind.Value);
      case CONSTANT -> ifKnown(CompletionItemKind.Constant, CompletionItemKind.Value);
      case FOLDER -> ifKnown(CompletionItemKind.Folder, CompletionItemKind.File);
    };
  }

  /** A client that lists no kinds knows only those of the protocol's first version. */
  private CompletionItemKind ifKnown(CompletionItemKind kind, CompletionItemKind older) {
    return knownKinds.contains(Integer.toString(kind.getValue())) ? kind : older;
  }
}
