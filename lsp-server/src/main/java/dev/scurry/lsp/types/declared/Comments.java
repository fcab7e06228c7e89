package dev.scurry.lsp.types.declared;

import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.platform.doc.DocComment;
import dev.scurry.platform.doc.DocType;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Function;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the doc comment of a node. Those of declaration files are parsed once for all requests. */
public final class Comments {
  private static final Derived<Document, Map<Node, DocComment>> PARSED =
      new Derived<>(document -> new ConcurrentHashMap<>());

  private Comments() {}

  /**
   * A value such as {@code function() {}.bindenv(this)} has the comment of the slot that it goes
   * to.
   */
  public static DocComment of(Document document, Node node) {
    return document.isDeclaration()
        ? document.derived(PARSED).computeIfAbsent(node, DocComment::of)
        : DocComment.of(commented(node));
  }

  /** The tag of that name. It is quick if there is none. */
  public static DocComment.@Nullable Tag tag(Document document, Node node, String name) {
    return mentions(node, name.equals("returns") ? "return" : name)
        ? of(document, node).tag(name)
        : null;
  }

  /** The written type of the parameter that takes an argument. */
  public static @Nullable DocType parameter(Document document, Node function, int index) {
    if (function.is(Kind.FILE) || !mentions(function, "param")) {
      return null;
    }
    List<Function.Parameter> parameters = new Function(function).parameters();
    String name = index < parameters.size() ? parameters.get(index).name() : "...";
    DocComment.Tag tag = of(document, function).parameter(name);
    return tag == null ? null : tag.parsedType();
  }

  private static boolean mentions(Node node, String word) {
    return DocComment.mentions(commented(node), word);
  }

  private static Node commented(Node node) {
    return node.kind().isExpression() && !node.is(Kind.ASSIGNMENT) ? Holders.carrier(node) : node;
  }
}
