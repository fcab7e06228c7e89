package dev.scurry.lsp.features.completion;

import dev.scurry.lsp.features.Description;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Comment;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Stmt;
import dev.scurry.syntax.traits.Syntax;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What can be written at the cursor. This class finds out what kind of place that is. */
public final class Completion {
  /**
   * The items, the best first.
   *
   * @param isIncomplete whether the list was cut, so that typing more may bring up others
   */
  public record Result(List<Item> items, boolean isIncomplete) {
    static final Result NONE = new Result(List.of(), false);
  }

  /**
   * One offer.
   *
   * @param span what {@code insertText} replaces: from the start of the word up to the cursor
   * @param isGuess whether it comes from how the name is used elsewhere, and not from a type
   */
  public record Item(
      String label,
      Aside aside,
      ItemKind kind,
      Span span,
      String insertText,
      boolean isSnippet,
      boolean isGuess,
      boolean isDeprecated,
      Supplier<Description> description,
      Optional<Template> template) {
    Item(
        String label,
        Aside aside,
        ItemKind kind,
        Span span,
        String insertText,
        boolean isSnippet,
        boolean isGuess,
        boolean isDeprecated,
        Supplier<Description> description) {
      this(
          label,
          aside,
          kind,
          span,
          insertText,
          isSnippet,
          isGuess,
          isDeprecated,
          description,
          Optional.empty());
    }
  }

  /** What stands beside a label: a function's parameters, and where a member is inherited from. */
  public record Aside(String parameters, String owner) {
    static final Aside NONE = new Aside("", "");
  }

  /** Chooses an item's icon. */
  public enum ItemKind {
    VARIABLE,
    FIELD,
    FUNCTION,
    METHOD,
    CONSTRUCTOR,
    CLASS,
    ENUM,
    ENUM_MEMBER,
    CONSTANT,
    KEYWORD,
    SNIPPET,
    FILE,
    FOLDER
  }

  private static final Pattern ARGUMENTS = Pattern.compile("\\w*[ \\t]*\\(");

  private final Project project;
  private final Document document;
  private final int offset;
  private final Semantics semantics;

  private Completion(Project project, Document document, int offset) {
    this.project = project;
    this.document = document;
    this.offset = offset;
    this.semantics = Semantics.quick(project);
  }

  public static Result at(Project project, Document document, int offset) {
    return new Completion(project, document, offset).complete();
  }

  private Result complete() {
    Node token = document.tree().tokenAt(offset - 1);
    if (offset <= token.start()) {
      for (Comment comment : token.leadingComments()) {
        boolean isOpenEnded = !comment.isBlock() || !comment.text().endsWith("*/");
        if (comment.start() < offset && offset < comment.end() + (isOpenEnded ? 1 : 0)) {
          return DocTemplate.at(document, comment, offset)
              .map(item -> new Result(List.of(item), false))
              .orElseGet(() -> inText().inComment(comment));
        }
      }
      return after(token.previousToken(), offers(offset));
    }
    if (token.is(Kind.STRING)) {
      return inText().inString(token);
    }
    if (token.is(Kind.NAME) || token.is(Kind.IDENTIFIER) || token.kind().isKeyword()) {
      return isNewSlot(token) ? Result.NONE : after(token.previousToken(), offers(token.start()));
    }
    boolean isNumber = token.is(Kind.INTEGER) || token.is(Kind.FLOAT);
    // These start a completion for the sake of `::`, paths and doc tags.
    boolean isStrayTrigger = token.is(Kind.COLON) || token.is(Kind.SLASH) || token.is(Kind.AT);
    return isNumber || isStrayTrigger ? Result.NONE : after(token, offers(offset));
  }

  private TextCompletion inText() {
    return new TextCompletion(project, semantics, document, offset);
  }

  /** An arrow on a later line belongs to the next statement, which half-typed code runs into. */
  private boolean isNewSlot(Node word) {
    Node next = word.nextToken();
    return next != null && next.is(Kind.NEW_SLOT) && !next.leadingTrivia().contains("\n");
  }

  private Offers offers(int wordStart) {
    Offers offers = new Offers(semantics, document, new Span(wordStart, offset));
    if (!isFollowedByArguments()) {
      offers.fillWith(Template::call);
    }
    return offers;
  }

  private boolean isFollowedByArguments() {
    return ARGUMENTS.matcher(document.text()).region(offset, document.text().length()).lookingAt();
  }

  private void fillWithDefinitions(Offers offers, String keyword, @Nullable Node list) {
    boolean isInATable = list != null && list.is(Kind.TABLE);
    offers.fillWith(
        model ->
            isFollowedByArguments()
                ? Optional.empty()
                : Template.definition(model, keyword, isInATable, document.dialect()));
  }

  private Result after(@Nullable Node before, Offers offers) {
    Node parent = before == null ? null : before.parent();
    if (before == null || parent == null) {
      return inScope(offers, true);
    }
    if ((parent.is(Kind.FUNCTION_DECLARATION) || parent.is(Kind.METHOD))
        && (before.is(Kind.FUNCTION) || before.is(Kind.DOUBLE_COLON))) {
      fillWithDefinitions(offers, "", parent.parent());
      offers.addHeaders(semantics.definable(document, parent));
      return offers.result();
    }
    if (isInClassName(before)) {
      return Result.NONE;
    }
    if (before.is(Kind.DOT) || before.is(Kind.DOUBLE_COLON)) {
      Node receiver = parent.kind().isLink() ? parent.previousSibling() : before.previousSibling();
      if (parent.is(Kind.ROOT_ACCESS)) {
        addGlobals(offers);
      } else if (receiver != null && !parent.is(Kind.SKIPPED)) {
        addMembers(receiver, offers);
      }
      return offers.result();
    }
    if (introducesName(before, parent)) {
      if (before.is(Kind.LOCAL)
          && document.dialect().has(Syntax.LOCAL_FUNCTIONS)
          && offers.isStarted("function")) {
        offers.addWords(List.of("function"));
      }
      return offers.result();
    }
    Node list = memberListAfter(before);
    if (list != null) {
      fillWithDefinitions(offers, "function ", list);
      offers.addAll(semantics.overridable(document, list));
      offers.addWords(Vocabulary.memberKeywords(list.kind()));
      return offers.result();
    }
    return inScope(offers, startsStatement(before));
  }

  private void addMembers(Node receiver, Offers offers) {
    offers.addRanked(semantics.likelyMembers(document, receiver));
    if (semantics.isRootTable(semantics.typeOf(document, receiver))) {
      addGlobals(offers);
    }
  }

  private void addGlobals(Offers offers) {
    offers.addBest(semantics.globals(document, offers::matches));
    offers.addGuesses(semantics.hostNames(document, offset, offers::matches));
  }

  private Result inScope(Offers offers, boolean startsStatement) {
    offers.addAll(semantics.scope(document, offset));
    addGlobals(offers);
    offers.addWords(Vocabulary.keywords(document.dialect()));
    if (startsStatement) {
      Vocabulary.SNIPPETS.forEach(offers::addSnippet);
    }
    return offers.result();
  }

  /** Whether the name of a class that is being declared goes on after that token. */
  private static boolean isInClassName(Node before) {
    Node type = before.ancestor(Kind.CLASS_DECLARATION);
    return type != null
        && (before.is(Kind.CLASS) || before.is(Kind.DOT) || before.is(Kind.DOUBLE_COLON))
        && before.end() <= new Stmt.ClassDeclaration(type).target().end();
  }

  /** Whether a new name comes next, which nobody can complete. */
  private static boolean introducesName(Node before, Node parent) {
    return switch (before.kind()) {
      case LOCAL, CONST, ENUM, FUNCTION -> true;
      case LEFT_PAREN, COMMA, LEFT_BRACE ->
          switch (parent.kind()) {
            case PARAMETERS, LOCAL_DECLARATION, ENUM_DECLARATION, ENUM_MEMBER -> true;
            case FOREACH_STATEMENT, CATCH_CLAUSE -> true;
            default -> false;
          };
      default -> false;
    };
  }

  /** The table or class body, if a new member starts after that token. */
  private @Nullable Node memberListAfter(Node before) {
    Node parent = Objects.requireNonNull(before.parent());
    if (before.is(Kind.LEFT_BRACE)) {
      return parent.is(Kind.TABLE) || parent.is(Kind.CLASS_BODY) ? parent : null;
    }
    boolean separates =
        before.is(Kind.COMMA)
            || before.is(Kind.SEMICOLON)
            || before.is(Kind.RIGHT_BRACE)
            || isOnEarlierLine(before);
    for (Node node = parent; node != null && node.end() == before.end(); node = node.parent()) {
      if (node.kind().isMember() && separates && !node.hasErrors()) {
        return node.parent();
      }
    }
    return null;
  }

  private boolean startsStatement(Node before) {
    return switch (before.kind()) {
      case LEFT_BRACE, RIGHT_BRACE, SEMICOLON, ELSE -> true;
      default -> isOnEarlierLine(before);
    };
  }

  private boolean isOnEarlierLine(Node token) {
    return document.text().lastIndexOf('\n', offset - 1) >= token.end();
  }
}
