package dev.scurry.lsp.checks.game;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.Fix;
import dev.scurry.lsp.checks.spelling.Spelling;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Index;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.platform.doc.DocComment;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Function;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A function that is named almost like one that the game calls, and so is never called. */
public final class UnknownCallback implements Check {
  /** So many callbacks that start alike are a family, such as a game's events. */
  private static final int FAMILY = 20;

  private static final Derived<Document, List<String>> CALLBACKS =
      new Derived<>(UnknownCallback::callbacksIn);
  private static final Derived<Project, List<Document>> DECLARING =
      new Derived<>(
          project ->
              project.documents().stream()
                  .filter(file -> file.isDeclaration() && !file.derived(CALLBACKS).isEmpty())
                  .toList());

  @Override
  public void run(Findings findings) {
    Project project = findings.project();
    Document document = findings.document();
    List<String> callbacks =
        project.lasting(DECLARING).stream()
            .filter(file -> project.sees(document, file))
            .flatMap(file -> file.derived(CALLBACKS).stream())
            .toList();
    if (callbacks.isEmpty()) {
      return;
    }
    for (Kind kind :
        List.of(Kind.FUNCTION_DECLARATION, Kind.METHOD, Kind.FUNCTION_EXPRESSION, Kind.LAMBDA)) {
      for (Node function : findings.nodes(kind)) {
        Node name = Holders.holder(function);
        if (name != null && !name.is(Kind.STRING) && isNamedNowhereElse(findings, name)) {
          check(findings, name, callbacks);
        }
      }
    }
  }

  private static boolean isNamedNowhereElse(Findings findings, Node name) {
    String text = findings.document().text();
    return findings.project().find(Index.MENTIONS, name.text()).size() == 1
        && text.indexOf(name.text()) == name.start()
        && text.indexOf(name.text(), name.end()) < 0;
  }

  private static void check(Findings findings, Node name, List<String> callbacks) {
    String text = name.text();
    String prefix = text.substring(0, text.indexOf('_') + 1);
    List<String> family =
        prefix.isEmpty()
            ? List.of()
            : callbacks.stream().filter(other -> other.startsWith(prefix)).toList();
    Optional<String> meant =
        callbacks.stream().filter(other -> Spelling.isSlip(text, other)).findFirst();
    boolean isComplete = !findings.document().configuration().platform().isPartial();
    // A script may fire an event of its own, by the name after the prefix.
    boolean mayBeFired =
        findings.semantics().catalog().has(Relation.HANDED, text.substring(prefix.length()));
    if (meant.isPresent() || (isComplete && family.size() >= FAMILY && !mayBeFired)) {
      meant = meant.or(() -> Spelling.nearest(text, family));
      String message =
          "the game never calls '" + text + "'" + meant.map(Spelling::suggestion).orElse("");
      findings
          .report(
              Code.UNKNOWN_CALLBACK,
              name,
              message,
              meant.stream().map(word -> Spelling.fix(name, word)).toArray(Fix[]::new))
          .restsOnPlatform();
    }
  }

  private static List<String> callbacksIn(Document file) {
    List<String> names = new ArrayList<>();
    if (file.text().contains("@callback")) {
      collect(file.tree().root(), names);
    }
    return names;
  }

  private static void collect(Node node, List<String> names) {
    if (!node.kind().isFunction()) {
      node.children().forEach(child -> collect(child, names));
    } else if (DocComment.hasTag(node, "callback")) {
      names.add(new Function(node).name());
    }
  }
}
