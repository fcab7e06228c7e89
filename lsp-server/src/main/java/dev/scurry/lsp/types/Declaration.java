package dev.scurry.lsp.types;

import dev.scurry.lsp.types.declared.Comments;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.platform.doc.DocComment;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Member;
import dev.scurry.syntax.ast.Stmt;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A place where a variable or slot gets its name. All that it tells is read off the syntax. */
public record Declaration(Document document, Node nameToken) {
  /** The standard library's pseudo-classes, such as {@code __array}, start like this. */
  public static final String HIDDEN_PREFIX = "__";

  public String name() {
    String name = NamePaths.text(nameToken);
    return isHidden() ? name.substring(HIDDEN_PREFIX.length()) : name;
  }

  /** Whether scripts can't name it, as it only describes something built in. */
  public boolean isHidden() {
    return document.isBuiltIn() && nameToken.text().startsWith(HIDDEN_PREFIX);
  }

  /** The name, without quotes if it is a string. */
  public Span nameSpan() {
    if (!nameToken.is(Kind.STRING)) {
      return Span.of(nameToken);
    }
    int start = nameToken.start() + nameToken.text().indexOf('"') + 1;
    return new Span(start, Math.max(start, nameToken.end() - 1));
  }

  /** The member, statement or assignment that declares it. */
  public Node node() {
    Node parent =
        Objects.requireNonNull(NamePaths.whole(NamePaths.expressionOf(nameToken)).parent());
    return switch (parent.kind()) {
      case FOREACH_STATEMENT, CATCH_CLAUSE, FREE_VARIABLES, PARAMETERS -> nameToken;
      default -> parent;
    };
  }

  /** The expression that gives it its first value, or the function, class or enum that it is. */
  public @Nullable Node value() {
    Node node = node();
    Expr value =
        switch (node.kind()) {
          case VARIABLE, PARAMETER, ENUM_MEMBER -> new Stmt.Declarator(node).value();
          case SLOT, COMPUTED_SLOT -> new Member.Slot(node).value();
          case ASSIGNMENT -> new Expr.Assignment(node).value();
          case CONST_DECLARATION -> new Stmt.Const(node).value();
          default -> null;
        };
    if (value != null) {
      return value.node();
    }
    if (node.is(Kind.CALL)) {
      return CallSites.isRawWriter(CallSites.calleeName(node)) ? CallSites.argument(node, 1) : node;
    }
    Kind kind = node.kind();
    return kind.isFunction() || kind.isClass() || kind == Kind.ENUM_DECLARATION ? node : null;
  }

  /** Whether it declares a local or a parameter, and not a slot. */
  public boolean isVariable() {
    return switch (node().kind()) {
      case VARIABLE, PARAMETER, LOCAL_FUNCTION, IDENTIFIER, ELLIPSIS -> true;
      default -> false;
    };
  }

  public DeclarationKind kind() {
    Node node = node();
    Node value = value();
    boolean isMember = node.kind().isMember() || NamePaths.receiverOf(nameToken) != null;
    if (node.is(Kind.PARAMETER) || node.is(Kind.ELLIPSIS)) {
      return DeclarationKind.PARAMETER;
    }
    if (value != null && value.kind().isFunction()) {
      if (!isMember) {
        return DeclarationKind.FUNCTION;
      }
      return name().equals("constructor") ? DeclarationKind.CONSTRUCTOR : DeclarationKind.METHOD;
    }
    if (value != null && value.kind().isClass()) {
      return DeclarationKind.CLASS;
    }
    return switch (node.kind()) {
      case VARIABLE, IDENTIFIER -> DeclarationKind.LOCAL;
      case ENUM_DECLARATION -> DeclarationKind.ENUM;
      case ENUM_MEMBER -> DeclarationKind.ENUM_MEMBER;
      case CONST_DECLARATION -> DeclarationKind.CONSTANT;
      default -> isMember ? DeclarationKind.FIELD : DeclarationKind.GLOBAL;
    };
  }

  /** The table literal, class or enum in whose braces it stands. */
  public @Nullable Node literal() {
    Node node = node();
    Node list = node.kind().isMember() || node.is(Kind.ENUM_MEMBER) ? node.parent() : null;
    return list != null && list.is(Kind.CLASS_BODY) ? list.parent() : list;
  }

  /** The name of the table, class or enum that it belongs to; empty if there is none. */
  public String containerName() {
    Node literal = literal();
    Node receiver = NamePaths.receiverOf(nameToken);
    Node name = literal != null ? Holders.holder(literal) : null;
    if (receiver != null) {
      name = NamePaths.nameToken(receiver);
    }
    return name == null ? "" : new Declaration(document, name).name();
  }

  public boolean isStatic() {
    return node().child(Kind.STATIC) != null;
  }

  public DocComment doc() {
    return Comments.of(document, node());
  }

  public boolean isDeprecated() {
    return hasTag("deprecated");
  }

  public boolean hasTag(String name) {
    return Comments.tag(document, node(), name) != null;
  }
}
