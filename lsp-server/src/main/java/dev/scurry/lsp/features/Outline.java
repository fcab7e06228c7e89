package dev.scurry.lsp.features;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.DeclarationKind;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Function;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What a file declares, as a tree. Inside functions it lists no variables and no fields. */
public final class Outline {
  /**
   * It holds no node, so that keeping the symbols of a whole project takes little memory.
   *
   * @param container the name of what it belongs to: {@code A} for {@code function A::b}
   * @param detail a function's parameters, and the container where the tree does not show it
   */
  public record Symbol(
      String name,
      String container,
      String detail,
      DeclarationKind kind,
      boolean isTable,
      Span span,
      Span nameSpan,
      List<Symbol> children) {
    boolean isFunction() {
      return detail.startsWith("(");
    }
  }

  private static final Derived<Document, List<Symbol>> SYMBOLS =
      new Derived<>(document -> new Outline(document).within(document.tree().root(), "", false));

  private final Document document;

  private Outline(Document document) {
    this.document = document;
  }

  public static List<Symbol> of(Document document) {
    return document.derived(SYMBOLS);
  }

  /** Every symbol of the tree, each before its children. */
  public static List<Symbol> flat(Document document) {
    List<Symbol> all = new ArrayList<>();
    flatten(of(document), all);
    return all;
  }

  /** Whether a declaration's value is a table literal, however that gets its delegate or base. */
  public static boolean isTable(Declaration declaration) {
    Node value = declaration.value();
    if (value == null) {
      return false;
    }
    Node head = value.is(Kind.CHAIN) ? new Expr.Chain(value).head().node() : value;
    Node tip = NamePaths.tip(value);
    return (head.is(Kind.TABLE) && Holders.carrier(head).end() == value.end())
        || value.is(Kind.DELEGATION)
        || (tip.is(Kind.CALL) && CallSites.isDerivation(tip));
  }

  private static void flatten(List<Symbol> symbols, List<Symbol> all) {
    for (Symbol symbol : symbols) {
      all.add(symbol);
      flatten(symbol.children(), all);
    }
  }

  private List<Symbol> within(Node node, String container, boolean inFunction) {
    List<Symbol> symbols = new ArrayList<>();
    collect(node, container, inFunction, symbols);
    return List.copyOf(symbols);
  }

  private void collect(Node node, String container, boolean outer, List<Symbol> symbols) {
    boolean inFunction = node.kind().isFunction() || (outer && !node.kind().isClass());
    for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
      Node name = child.childCount() == 0 ? null : nameOf(child);
      Declaration declaration = name == null ? null : new Declaration(document, name);
      if (declaration != null && isListed(declaration, inFunction)) {
        symbols.add(symbolOf(child, declaration, container, inFunction));
      } else if (child.childCount() > 0) {
        collect(child, container, inFunction, symbols);
      }
    }
  }

  private static boolean isListed(Declaration declaration, boolean inFunction) {
    return !declaration.name().isBlank()
        && switch (declaration.kind()) {
          case LOCAL, GLOBAL, FIELD -> !inFunction;
          default -> true;
        };
  }

  private Symbol symbolOf(Node node, Declaration declaration, String around, boolean inFunction) {
    Node receiver = NamePaths.receiverOf(declaration.nameToken());
    String owner = receiver == null ? "" : NamePaths.name(receiver);
    Node value = declaration.value();
    String parameters = value != null && value.kind().isFunction() ? parametersOf(value) : "";
    return new Symbol(
        declaration.name(),
        owner.isEmpty() ? around : owner,
        owner.isEmpty() ? parameters : (parameters + " in " + owner).strip(),
        declaration.kind(),
        isTable(declaration),
        Span.of(node),
        declaration.nameSpan(),
        within(node, declaration.name(), inFunction));
  }

  /** The token that a node declares, if it is a declaration. */
  private static @Nullable Node nameOf(Node node) {
    return switch (node.kind()) {
      case FUNCTION_DECLARATION, LOCAL_FUNCTION, CLASS_DECLARATION -> Holders.holder(node);
      case SLOT,
          COMPUTED_SLOT,
          METHOD,
          VARIABLE,
          CONST_DECLARATION,
          ENUM_DECLARATION,
          ENUM_MEMBER ->
          Holders.memberName(node);
      case ASSIGNMENT -> {
        Expr.Assignment assignment = new Expr.Assignment(node);
        boolean declares =
            assignment.operator() == Kind.NEW_SLOT || assignment.value().kind().isFunction();
        yield declares ? NamePaths.nameToken(assignment.target().node()) : null;
      }
      default -> null;
    };
  }

  private static String parametersOf(Node node) {
    Function function = new Function(node);
    StringJoiner parameters = new StringJoiner(", ", "(", ")");
    function.parameters().forEach(parameter -> parameters.add(parameter.name()));
    return (function.isVariadic() ? parameters.add("...") : parameters).toString();
  }
}
