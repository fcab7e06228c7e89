package dev.scurry.lsp.features.names;

import static java.util.Objects.requireNonNull;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.NameTokens;
import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Index;
import dev.scurry.lsp.workspace.Mentions;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.loading.Loaders;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What can be ruled out from the syntax alone, where inference has no answer. */
public final class Reach {
  private static final Set<String> SHOWING_TEXT =
      Set.of("print", "printf", "error", "format", "assert");

  private static final Derived<Project, Map<String, Boolean>> CONFINED =
      new Derived<>(project -> new ConcurrentHashMap<>());

  private static final Derived<Project, Map<String, Boolean>> BORROWED =
      new Derived<>(project -> new ConcurrentHashMap<>());

  private Reach() {}

  /** Whether a use could mean a declaration, for all that their forms tell. */
  public static boolean allows(Use use, Declaration declaration) {
    if (declaration.isVariable()) {
      return false;
    }
    return switch (declaration.kind()) {
      case CONSTANT, ENUM, ENUM_MEMBER -> false;
      default ->
          (!use.isCalled() || mayBeCalled(declaration.value())) && mayBeReceiver(use, declaration);
    };
  }

  /** A table that is only ever spoken of by its name is not the value of any other name. */
  private static boolean mayBeReceiver(Use use, Declaration member) {
    Node receiver = NamePaths.receiverOf(use.token());
    Node table = member.literal();
    String name = member.containerName();
    if (receiver == null || table == null || !table.is(Kind.TABLE) || name.isEmpty()) {
      return true;
    }
    Node tip = NamePaths.tip(receiver);
    boolean isOtherName = NamePaths.nameToken(tip) != null && !NamePaths.name(tip).equals(name);
    return !isOtherName
        || !isNamespace(table)
        || passesItselfOn(table)
        || !use.project()
            .derived(CONFINED)
            .computeIfAbsent(name, unused -> isConfined(name, use.project()));
  }

  /** One that holds data, or sits among others in a literal, is often reached by a loop. */
  private static boolean isNamespace(Node table) {
    return (table.hasParent(Kind.VARIABLE) || table.hasParent(Kind.ASSIGNMENT))
        && table.child(Kind.METHOD) != null;
  }

  private static boolean passesItselfOn(Node code) {
    return code.is(Kind.THIS)
        ? !isLookedInto(code)
        : code.children().stream().anyMatch(Reach::passesItselfOn);
  }

  private static boolean isConfined(String name, Project project) {
    return project.find(Index.MENTIONS, name).stream()
        .flatMap(document -> Mentions.tokens(document, name).stream())
        .allMatch(
            token -> {
              Node expression = NamePaths.expressionOf(token);
              Node holder = Holders.holder(expression);
              return NameTokens.isName(token)
                  && (NameTokens.declares(token)
                      || (token.hasParent(Kind.VARIABLE) && token.is(Kind.IDENTIFIER))
                      || isLookedInto(expression)
                      || (holder != null && NamePaths.text(holder).equals(name)));
            });
  }

  private static boolean isLookedInto(Node expression) {
    Node next = NamePaths.nextLink(expression);
    return next != null && (next.is(Kind.MEMBER_ACCESS) || next.is(Kind.INDEX));
  }

  private static boolean mayBeCalled(@Nullable Node value) {
    return value == null
        || switch (value.kind()) {
          case INTEGER, FLOAT, STRING, TRUE, FALSE, ARRAY -> false;
          default -> true;
        };
  }

  /** Whether a name is looked up in the {@code this} of a method that another object borrows. */
  static boolean mayHaveAnotherThis(Node token, Document document, Project project) {
    Node receiver = NamePaths.receiverOf(token);
    boolean isOnThis =
        receiver == null
            ? token.is(Kind.NAME) && document.bindings().variable(token) == null
            : receiver.is(Kind.THIS);
    Node function = NamePaths.enclosingFunction(token);
    Node name = (isOnThis && function.is(Kind.METHOD)) ? Holders.memberName(function) : null;
    return name != null
        && project
            .derived(BORROWED)
            .computeIfAbsent(NamePaths.text(name), method -> isBorrowed(method, project));
  }

  /** As in {@code merge = Table.merge}. */
  private static boolean isBorrowed(String method, Project project) {
    return project.find(Index.MENTIONS, method).stream()
        .flatMap(document -> Mentions.tokens(document, method).stream())
        .filter(
            token ->
                NamePaths.receiverOf(token) != null
                    && NamePaths.nextLink(NamePaths.expressionOf(token)) == null)
        .map(token -> NamePaths.whole(NamePaths.expressionOf(token)))
        .anyMatch(
            value ->
                value.previousSibling() != null
                    && (value.hasParent(Kind.SLOT) || value.hasParent(Kind.ASSIGNMENT)));
  }

  /** False for a string that is only shown, thrown, or built into a longer one. */
  public static boolean mayBecomeAKey(Node string, Document document) {
    Node parent = requireNonNull(NamePaths.whole(string).parent());
    return switch (parent.kind()) {
      case THROW_STATEMENT -> false;
      case BINARY ->
          new Expr.Binary(parent).firstOperator() != Kind.PLUS
              && parent.children().stream().noneMatch(Reach::isATypeName);
      case CALL ->
          !SHOWING_TEXT.contains(CallSites.calleeName(parent)) && !isAPath(string, document);
      case CASE_CLAUSE ->
          requireNonNull(parent.parent()).children().stream().noneMatch(Reach::isATypeName);
      default -> true;
    };
  }

  private static boolean isATypeName(Node expression) {
    Node tip = NamePaths.tip(expression);
    return (tip.is(Kind.UNARY) && tip.child(Kind.TYPEOF) != null)
        || (tip.is(Kind.CALL) && CallSites.calleeName(tip).equals("type"));
  }

  private static boolean isAPath(Node string, Document document) {
    return Loaders.referencesIn(document).stream()
        .anyMatch(path -> Span.of(string).contains(path.span()));
  }
}
