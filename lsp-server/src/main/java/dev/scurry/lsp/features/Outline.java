package dev.scurry.lsp.features;

import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Mentions;
import dev.scurry.lsp.workspace.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Function;
import dev.scurry.syntax.ast.Member;
import dev.scurry.syntax.ast.Stmt;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What a file declares, as a tree. Inside functions it lists only functions and classes. */
public final class Outline {
  /** What a symbol stands for. */
  public enum Category {
    CLASS,
    TABLE,
    FUNCTION,
    METHOD,
    CONSTRUCTOR,
    FIELD,
    VARIABLE,
    CONSTANT,
    ENUM,
    ENUM_MEMBER
  }

  /**
   * @param container the name of what it belongs to: {@code A} for {@code function A::b}
   * @param detail a function's parameters, or the container where the tree does not show it
   */
  public record Symbol(
      String name,
      String container,
      String detail,
      Category kind,
      Span span,
      Span nameSpan,
      List<Symbol> children) {}

  /** Where a walk is: inside which symbol, and whether in code that runs only when called. */
  private record Context(String container, boolean inFunction, List<Symbol> symbols) {}

  private static final Derived<Document, List<Symbol>> SYMBOLS = new Derived<>(Outline::build);

  private Outline() {}

  public static List<Symbol> of(Document document) {
    return document.derived(SYMBOLS);
  }

  /** Every symbol of the tree, each before its children. */
  public static List<Symbol> flat(Document document) {
    List<Symbol> all = new ArrayList<>();
    flatten(of(document), all);
    return all;
  }

  private static void flatten(List<Symbol> symbols, List<Symbol> all) {
    for (Symbol symbol : symbols) {
      all.add(symbol);
      flatten(symbol.children(), all);
    }
  }

  private static List<Symbol> build(Document document) {
    List<Symbol> symbols = new ArrayList<>();
    visitChildren(document.tree().root(), new Context("", false, symbols));
    return symbols;
  }

  private static void visitChildren(Node node, Context context) {
    for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
      if (child.childCount() > 0) {
        visit(child, context);
      }
    }
  }

  private static void visit(Node node, Context context) {
    Node name = nameOf(node);
    Node value = valueOf(node);
    Category kind = name == null ? null : categoryOf(node, name, value);
    if (name == null || kind == null || (context.inFunction() && !isListedInFunctions(kind))) {
      boolean inFunction = context.inFunction() || node.kind().isFunction();
      visitChildren(node, new Context(context.container(), inFunction, context.symbols()));
      return;
    }
    String text = Mentions.nameOf(name);
    List<Symbol> children = new ArrayList<>();
    boolean inFunction =
        !value.kind().isClass() && (context.inFunction() || value.kind().isFunction());
    visitChildren(node, new Context(text, inFunction, children));
    String owner = ownerOf(node, name);
    String parameters = value.kind().isFunction() ? parametersOf(new Function(value)) : "";
    context
        .symbols()
        .add(
            new Symbol(
                text,
                owner.isEmpty() ? context.container() : owner,
                owner.isEmpty() ? parameters : (parameters + " in " + owner).strip(),
                kind,
                Span.of(node),
                Mentions.spanOf(name),
                List.copyOf(children)));
  }

  private static boolean isListedInFunctions(Category kind) {
    return kind != Category.FIELD && kind != Category.VARIABLE && kind != Category.TABLE;
  }

  /** The token that a node declares, if it is a declaration. */
  private static @Nullable Node nameOf(Node node) {
    return switch (node.kind()) {
      case FUNCTION_DECLARATION, LOCAL_FUNCTION, METHOD -> new Function(node).nameToken();
      case SLOT, VARIABLE, CONST_DECLARATION, ENUM_DECLARATION, ENUM_MEMBER ->
          node.child(Kind.IDENTIFIER);
      case COMPUTED_SLOT -> lastName(new Member.ComputedSlot(node).key().node());
      case CLASS_DECLARATION -> lastName(new Stmt.ClassDeclaration(node).target().node());
      case ASSIGNMENT -> {
        Expr.Assignment assignment = new Expr.Assignment(node);
        boolean declares =
            assignment.operator() == Kind.NEW_SLOT || valueOf(node).kind().isFunction();
        yield declares ? lastName(assignment.target().node()) : null;
      }
      default -> null;
    };
  }

  /** The {@code c} of {@code c}, {@code ::c}, {@code a.b.c} or {@code a["c"]}. */
  private static @Nullable Node lastName(@Nullable Node target) {
    if (target == null) {
      return null;
    }
    return switch (target.kind()) {
      case NAME -> target.hasParent(Kind.COMPUTED_SLOT) ? null : target;
      case STRING -> Mentions.isName(target) ? target : null;
      case ROOT_ACCESS, MEMBER_ACCESS -> target.child(Kind.IDENTIFIER);
      case INDEX -> lastName(target.child(Kind.STRING));
      case CHAIN -> lastName(target.lastChild());
      default -> null;
    };
  }

  /** The node that says what is declared: the value of a slot or variable, else the node itself. */
  private static Node valueOf(Node node) {
    Expr value =
        switch (node.kind()) {
          case SLOT -> new Member.Slot(node).value();
          case COMPUTED_SLOT -> new Member.ComputedSlot(node).value();
          case VARIABLE -> new Stmt.Declarator(node).value();
          case ASSIGNMENT -> new Expr.Assignment(node).value();
          default -> null;
        };
    if (value == null) {
      return node;
    }
    Expr inner = value.unwrapped();
    // A function stays one through bindenv, and a table through setdelegate.
    return inner instanceof Expr.Chain chain && chain.links().size() == 2 && isKeptBy(chain)
        ? chain.head().node()
        : inner.node();
  }

  private static boolean isKeptBy(Expr.Chain chain) {
    Node method = lastName(chain.links().get(0).node());
    return method != null && List.of("bindenv", "setdelegate").contains(method.text());
  }

  private static Category categoryOf(Node node, Node name, Node value) {
    boolean isMember = node.kind().isMember() || !ownerOf(node, name).isEmpty();
    if (value.kind().isFunction()) {
      if (name.text().equals("constructor")) {
        return Category.CONSTRUCTOR;
      }
      return isMember ? Category.METHOD : Category.FUNCTION;
    }
    return switch (value.kind()) {
      case CLASS_DECLARATION, CLASS_EXPRESSION -> Category.CLASS;
      case TABLE, DELEGATION -> Category.TABLE;
      case CONST_DECLARATION -> Category.CONSTANT;
      case ENUM_DECLARATION -> Category.ENUM;
      case ENUM_MEMBER -> Category.ENUM_MEMBER;
      default -> isMember ? Category.FIELD : Category.VARIABLE;
    };
  }

  /** The {@code A.B} of {@code A.B.c <- 1} or {@code function A::B::c}; empty if there is none. */
  private static String ownerOf(Node node, Node name) {
    StringJoiner owner = new StringJoiner(".");
    Node chain = name.ancestor(Kind.CHAIN);
    if (node.is(Kind.FUNCTION_DECLARATION)) {
      List<Node> path = new Stmt.FunctionDeclaration(node).path();
      path.subList(0, path.size() - 1).forEach(part -> owner.add(part.text()));
    } else if (chain != null && node.equals(chain.parent())) {
      for (Node part : chain.children()) {
        Node partName = lastName(part);
        if (partName != null && !partName.equals(name)) {
          owner.add(Mentions.nameOf(partName));
        }
      }
    }
    return owner.toString();
  }

  private static String parametersOf(Function function) {
    StringJoiner parameters = new StringJoiner(", ", "(", ")");
    function.parameters().forEach(parameter -> parameters.add(parameter.name()));
    return (function.isVariadic() ? parameters.add("...") : parameters).toString();
  }
}
