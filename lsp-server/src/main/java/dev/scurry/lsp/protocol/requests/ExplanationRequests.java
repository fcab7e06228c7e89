package dev.scurry.lsp.protocol.requests;

import dev.scurry.lsp.features.Description;
import dev.scurry.lsp.features.Hover;
import dev.scurry.lsp.features.SignatureHelp;
import dev.scurry.lsp.protocol.client.Client;
import dev.scurry.lsp.protocol.rpc.Router;
import dev.scurry.lsp.workspace.Snapshot;
import java.util.List;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.jspecify.annotations.Nullable;

/** Requests that explain the code at the cursor: hover and signature help. */
public final class ExplanationRequests {
  private static final String SIGNATURES = "textDocument.signatureHelp.signatureInformation.";

  private final Client client;

  public ExplanationRequests(Client client) {
    this.client = client;
  }

  public void register(Router router) {
    router.onRequest("textDocument/hover", TextDocumentPositionParams.class, this::hover);
    router.onRequest(
        "textDocument/signatureHelp", TextDocumentPositionParams.class, this::signatures);
  }

  private org.eclipse.lsp4j.@Nullable Hover hover(
      Snapshot snapshot, TextDocumentPositionParams params) {
    Subject source = Subject.of(snapshot, params.getTextDocument());
    int offset = source.offset(params.getPosition());
    Hover hover = Hover.at(source.project(), source.document(), offset).orElse(null);
    if (hover == null) {
      return null;
    }
    Description description = hover.description();
    MarkupContent content =
        Markup.preferredBy(client, "textDocument.hover.contentFormat")
            .code(description.code())
            .text(description.text())
            .link(description.link())
            .build();
    return new org.eclipse.lsp4j.Hover(content, source.range(hover.span()));
  }

  private org.eclipse.lsp4j.@Nullable SignatureHelp signatures(
      Snapshot snapshot, TextDocumentPositionParams params) {
    Subject source = Subject.of(snapshot, params.getTextDocument());
    int offset = source.offset(params.getPosition());
    SignatureHelp help = SignatureHelp.at(source.project(), source.document(), offset).orElse(null);
    if (help == null) {
      return null;
    }
    List<SignatureInformation> overloads = help.overloads().stream().map(this::overload).toList();
    int parameter = help.overloads().get(help.activeOverload()).activeParameter();
    return new org.eclipse.lsp4j.SignatureHelp(overloads, help.activeOverload(), parameter);
  }

  private SignatureInformation overload(SignatureHelp.Overload overload) {
    SignatureInformation information = new SignatureInformation(overload.label());
    information.setDocumentation(documentation(overload.text()));
    information.setParameters(
        overload.parameters().stream().map(each -> parameter(overload.label(), each)).toList());
    if (client.supports(SIGNATURES + "activeParameterSupport")) {
      information.setActiveParameter(overload.activeParameter());
    }
    return information;
  }

  private ParameterInformation parameter(String label, SignatureHelp.Parameter parameter) {
    var information = new ParameterInformation(label.substring(parameter.start(), parameter.end()));
    if (client.supports(SIGNATURES + "parameterInformation.labelOffsetSupport")) {
      information.setLabel(Tuple.two(parameter.start(), parameter.end()));
    }
    information.setDocumentation(documentation(parameter.text()));
    return information;
  }

  private @Nullable Either<String, MarkupContent> documentation(String text) {
    return Markup.preferredBy(client, SIGNATURES + "documentationFormat")
        .text(text)
        .documentation();
  }
}
