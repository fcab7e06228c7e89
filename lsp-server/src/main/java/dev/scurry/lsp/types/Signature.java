package dev.scurry.lsp.types;

import dev.scurry.lsp.types.declared.Comments;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.platform.doc.DocComment;
import dev.scurry.platform.doc.DocType;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Function;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a function is called.
 *
 * @param name empty for an anonymous function; for a constructor, the name of its class
 * @param function the node that has the parameters
 */
public record Signature(
    String name, List<Parameter> parameters, boolean isVariadic, Document document, Node function) {

  /** {@code defaultValue} is source text, and empty if the parameter is required. */
  public record Parameter(String name, String defaultValue, Declaration declaration) {}

  public static Signature of(Document document, Node function) {
    Function view = new Function(function);
    List<Parameter> parameters = new ArrayList<>();
    for (Function.Parameter parameter : view.parameters()) {
      Node token = parameter.nameToken();
      Expr value = parameter.defaultValue();
      if (token != null) {
        String text = value == null ? "" : value.node().text();
        parameters.add(new Parameter(token.text(), text, new Declaration(document, token)));
      }
    }
    Node holder = function.is(Kind.FILE) ? null : Holders.holder(function);
    String name = "";
    if (holder != null) {
      Declaration slot = new Declaration(document, holder);
      name = slot.kind() == DeclarationKind.CONSTRUCTOR ? slot.containerName() : slot.name();
    }
    boolean isVariadic = view.isVariadic() || function.is(Kind.FILE);
    return new Signature(name, parameters, isVariadic, document, function);
  }

  public int requiredCount() {
    int count = 0;
    for (Parameter parameter : parameters) {
      count += parameter.defaultValue().isEmpty() ? 1 : 0;
    }
    return count;
  }

  public boolean accepts(int argumentCount) {
    return argumentCount >= requiredCount() && (isVariadic || argumentCount <= parameters.size());
  }

  public DocComment doc() {
    return Comments.of(document, function);
  }

  /** The type that the doc comment writes for the parameter that takes an argument. */
  public @Nullable DocType declaredType(int argumentIndex) {
    return Comments.parameter(document, function, argumentIndex);
  }
}
