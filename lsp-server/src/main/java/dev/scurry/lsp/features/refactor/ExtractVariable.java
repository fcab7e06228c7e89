package dev.scurry.lsp.features.refactor;

import static java.util.Objects.requireNonNull;

import dev.scurry.lsp.checks.source.Effect;
import dev.scurry.lsp.checks.source.Layout;
import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Index;
import dev.scurry.lsp.workspace.Mentions;
import dev.scurry.lsp.workspace.text.Edit;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.binding.Bindings;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives an expression a name, in a local just before its statement. */
final class ExtractVariable {
  private static final Doubt REORDERS =
      new Doubt(
          "Runs earlier than before",
          "The expression will run before the code to its left. Check that neither changes what the other reads.");

  private static final Pattern GETTER =
      Pattern.compile("^(?:[gG]et|[fF]ind|[mM]ake|[cC]reate)_?(?=[A-Za-z])(?<=_|[a-z](?=[A-Z]))");

  private final Fragment fragment;
  private final Document document;
  private final Bindings bindings;

  /** What the statement evaluates before the fragment. */
  private final List<Node> earlier = new ArrayList<>();

  private ExtractVariable(Fragment fragment) {
    this.fragment = fragment;
    this.document = fragment.document();
    this.bindings = document.bindings();
  }

  static Optional<Refactoring> from(Fragment fragment) {
    return new ExtractVariable(fragment).extract();
  }

  private Optional<Refactoring> extract() {
    // The C compiler loses the write to `a` in `local v = a += b`.
    if (fragment.first().is(Kind.ASSIGNMENT)) {
      return Optional.empty();
    }
    Node node =
        fragment.nodes().size() == 1 ? fragment.first() : requireNonNull(fragment.first().parent());
    for (; !node.kind().isStatement(); node = requireNonNull(node.parent())) {
      if (!runsExactlyOnce(node)) {
        return Optional.empty();
      }
      for (Node left = node.previousSibling(); left != null; left = left.previousSibling()) {
        earlier.add(left);
      }
    }
    Node statement = node;
    if (!Layout.isInAList(statement) || fragment.has(name -> isDeclaredIn(statement, name), true)) {
      return Optional.empty();
    }
    String name = Writing.freshName(suggestedName(), Index.MENTIONS.keysOf(document)::contains);
    if (statement.is(Kind.EXPRESSION_STATEMENT)
        && fragment.contains(requireNonNull(statement.firstChild()))) {
      return offer(null, Edit.insert(statement.start(), "local " + name + " = "));
    }
    String gap = Layout.gapBefore(document, statement);
    String end = Writing.terminatorBefore(document, statement);
    String declaration = "local " + name + " = " + fragment.text() + end + gap;
    return offer(
        keepsOrder() ? null : REORDERS,
        Edit.insert(Writing.startWithComments(document, statement), declaration),
        fragment.replacedBy(name));
  }

  private Optional<Refactoring> offer(@Nullable Doubt doubt, Edit... edits) {
    return Optional.of(Refactoring.of("Extract variable", document, doubt, edits));
  }

  /** Whether a node runs once each time that its parent does. */
  private static boolean runsExactlyOnce(Node node) {
    Node parent = requireNonNull(node.parent());
    Node before = node.previousSibling();
    return switch (parent.kind()) {
      case BINARY -> before == null || !(before.is(Kind.AND_AND) || before.is(Kind.OR_OR));
      case CONDITIONAL -> before == null;
      case IF_STATEMENT -> before == null;
      case WHILE_STATEMENT, DO_STATEMENT, FOR_STATEMENT, CASE_CLAUSE -> false;
      default -> !parent.kind().isFunction();
    };
  }

  private boolean isDeclaredIn(Node statement, Node name) {
    LocalVariable variable = name.is(Kind.NAME) ? bindings.variable(name) : null;
    return variable != null
        && variable.declaration().kind().isToken()
        && Span.of(statement).contains(Span.of(variable.declaration()))
        && !fragment.contains(variable.declaration());
  }

  private boolean keepsOrder() {
    if (earlier.stream().anyMatch(this::changes)) {
      return fragment.nodes().stream().noneMatch(node -> changes(node) || readsState(node))
          && earlier.stream().noneMatch(this::writesALocal);
    }
    return fragment.nodes().stream().noneMatch(this::changes)
        || earlier.isEmpty()
        || (fragment.nodes().stream().noneMatch(this::writesALocal)
            && earlier.stream().noneMatch(this::readsState));
  }

  private boolean changes(Node node) {
    return Effect.of(node, bindings) == Effect.CHANGES;
  }

  private boolean writesALocal(Node code) {
    return Fragment.has(
        code,
        node -> node.is(Kind.NAME) && bindings.variable(node) != null && Uses.isWritten(node),
        false);
  }

  /** Whether code reads what a call could change. Which function a name calls is taken as fixed. */
  private boolean readsState(Node code) {
    return Fragment.has(
        code,
        node -> {
          LocalVariable variable = node.is(Kind.NAME) ? bindings.variable(node) : null;
          if (variable != null) {
            return variable.isCaptured() && variable.isAssigned();
          }
          boolean isSlot =
              node.is(Kind.NAME)
                  || node.is(Kind.ROOT_ACCESS)
                  || node.is(Kind.MEMBER_ACCESS)
                  || node.is(Kind.INDEX);
          return isSlot && !Uses.isCalled(node) && !isOverwritten(node);
        },
        false);
  }

  private static boolean isOverwritten(Node slot) {
    Expr.Assignment assignment = NamePaths.assignmentTo(slot);
    return assignment != null
        && (assignment.operator() == Kind.ASSIGN || assignment.operator() == Kind.NEW_SLOT);
  }

  /** {@code health} for {@code a.getHealth()}. */
  private String suggestedName() {
    Node tip = NamePaths.tip(fragment.last());
    String source = tip.is(Kind.CALL) ? CallSites.calleeName(tip) : NamePaths.name(tip);
    String word = GETTER.matcher(source).replaceFirst("");
    if (fragment.last().hasParent(Kind.BINARY) && fragment.nodes().size() > 1) {
      return "value";
    }
    String name =
        word.isEmpty() ? "" : word.substring(0, 1).toLowerCase(Locale.ROOT) + word.substring(1);
    return Mentions.isIdentifier(name) && !name.equals(source) ? name : "value";
  }
}
