package dev.scurry.lsp.checks;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.Signature;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.settings.Severity;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.List;

/** A diagnostic that a check has reported, and may still add to. */
public final class Finding {
  private final Document document;
  private final Code code;
  private final Span span;
  private final String message;
  private final List<Fix> fixes;
  private final List<Diagnostic.Related> related = new ArrayList<>(0);
  private Severity defaultSeverity;
  private boolean restsOnPlatform;

  Finding(Document document, Code code, Span span, String message, List<Fix> fixes) {
    this.document = document;
    this.code = code;
    this.span = span;
    this.message = message;
    this.fixes = fixes;
    this.defaultSeverity = code.defaultSeverity();
  }

  Code code() {
    return code;
  }

  Span span() {
    return span;
  }

  String message() {
    return message;
  }

  /** Links to another place in the same file. */
  public void see(Node node, String note) {
    related.add(new Diagnostic.Related(document, Span.of(node), note));
  }

  /** Links to a declaration, unless it is in the jar, where no editor can follow. */
  public void see(Declaration declaration, String note) {
    Document home = declaration.document();
    restsOn(home);
    if (!home.isBundled()) {
      related.add(new Diagnostic.Related(home, declaration.nameSpan(), note));
    }
  }

  /** Links to the name of a function, if it has one. */
  public void see(Signature signature, String note) {
    Node name = Holders.holder(signature.function());
    if (name != null) {
      see(new Declaration(signature.document(), name), note);
    }
  }

  /** Makes this one a hint, unless the user has set a severity for its code. */
  public void makeAHint() {
    defaultSeverity = Severity.HINT;
  }

  /** Notes what the finding relies on. A platform that was only detected never makes an error. */
  public void restsOn(Document source) {
    if (source.isBundled()) {
      restsOnPlatform();
    }
  }

  /**
   * Likewise for what a type has or lacks. The platform also chooses the built-in types' methods.
   */
  public void restsOn(Type type, Semantics semantics) {
    List<Declaration> declarations = semantics.declarationsOf(type);
    declarations.forEach(declaration -> restsOn(declaration.document()));
    if (declarations.isEmpty()) {
      restsOnPlatform();
    }
  }

  public void restsOnPlatform() {
    restsOnPlatform |= !document.configuration().platform().isNone();
  }

  Diagnostic toDiagnostic() {
    Severity severity =
        document.configuration().diagnostics().getOrDefault(code.id(), defaultSeverity);
    if (severity == Severity.ERROR
        && restsOnPlatform
        && document.configuration().detectsPlatform()) {
      severity = Severity.WARNING;
    }
    return new Diagnostic(code, severity, span, message, fixes, List.copyOf(related));
  }
}
