package dev.scurry.lsp.features;

import dev.scurry.lsp.types.DeclarationKind;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.Signature;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.platform.doc.DocComment;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The parameters of the call that the cursor is in. */
public record SignatureHelp(List<Overload> overloads, int activeOverload) {
  /**
   * One function that the call may run.
   *
   * @param activeParameter past the last parameter if there are too many arguments
   */
  public record Overload(
      String label, String text, List<Parameter> parameters, int activeParameter) {}

  /** A parameter, between two offsets of the label. */
  public record Parameter(int start, int end, String text) {}

  private static final int MOST_OVERLOADS = 10;
  private static final String GUESS = "(guess) ";
  private static final String WHY_A_GUESS =
      "A guess by name: the type of the receiver is not known.";

  public static Optional<SignatureHelp> at(Project project, Document document, int offset) {
    Node call = callAround(document, offset);
    if (call == null) {
      return Optional.empty();
    }
    Semantics semantics = Semantics.of(project);
    List<Signature> signatures = semantics.signatures(document, call);
    boolean isGuess = signatures.isEmpty();
    if (isGuess) {
      signatures = namesakes(semantics, document, call);
    }
    if (signatures.isEmpty()) {
      return Optional.empty();
    }
    int argument =
        (int) call.children(Kind.COMMA).stream().filter(comma -> comma.end() <= offset).count();
    Descriptions descriptions = new Descriptions(semantics, document);
    List<Overload> overloads =
        signatures.stream()
            .limit(MOST_OVERLOADS)
            .map(signature -> overload(signature, argument, descriptions, isGuess))
            .distinct()
            .toList();
    List<Signature> roomy =
        signatures.stream()
            .limit(MOST_OVERLOADS)
            .filter(each -> each.isVariadic() || argument < each.parameters().size())
            .toList();
    Signature best = roomy.isEmpty() ? signatures.get(0) : semantics.bestFor(roomy, call);
    return Optional.of(
        new SignatureHelp(
            overloads, overloads.indexOf(overload(best, argument, descriptions, isGuess))));
  }

  /** The methods of that name, for a receiver that could be anything. One of the host's can't. */
  private static List<Signature> namesakes(Semantics semantics, Document document, Node call) {
    Node name = NamePaths.nameToken(CallSites.callee(call));
    if (name == null || semantics.ownerOf(document, name).isTheHosts()) {
      return List.of();
    }
    return semantics.resolve(document, name).declarations().stream()
        .filter(
            slot ->
                slot.kind() == DeclarationKind.METHOD || slot.kind() == DeclarationKind.FUNCTION)
        .limit(MOST_OVERLOADS)
        .flatMap(slot -> semantics.signatures(semantics.typeOf(slot), document).stream())
        .toList();
  }

  /** The innermost open argument list, unless the cursor is in a function body within it. */
  private static @Nullable Node callAround(Document document, int offset) {
    Node token = document.tree().tokenAt(offset - 1);
    Node node = token.start() < offset ? token : token.previousToken();
    for (; node != null; node = node.parent()) {
      if (node.is(Kind.BLOCK) && offset < node.end()) {
        return null;
      }
      if (node.is(Kind.CALL)
          && node.hasParent(Kind.CHAIN)
          && (offset < node.end() || node.child(Kind.RIGHT_PAREN) == null)) {
        return node;
      }
    }
    return null;
  }

  private static Overload overload(
      Signature signature, int argument, Descriptions descriptions, boolean isGuess) {
    DocComment doc = signature.doc();
    StringBuilder label =
        new StringBuilder(isGuess ? GUESS : "").append(signature.name()).append('(');
    List<Parameter> parameters = new ArrayList<>();
    for (String parameter : descriptions.parameters(signature)) {
      int index = parameters.size();
      boolean isNamed = index < signature.parameters().size();
      DocComment.Tag tag =
          doc.parameter(isNamed ? signature.parameters().get(index).name() : "...");
      int start = label.append(index == 0 ? "" : ", ").length();
      label.append(parameter);
      parameters.add(new Parameter(start, label.length(), tag == null ? "" : tag.text()));
    }
    label.append(')').append(descriptions.result(signature));
    int active = signature.isVariadic() ? Math.min(argument, parameters.size() - 1) : argument;
    return new Overload(
        label.toString(),
        (Descriptions.prose(doc, false) + (isGuess ? "\n\n" + WHY_A_GUESS : "")).strip(),
        parameters,
        active);
  }
}
