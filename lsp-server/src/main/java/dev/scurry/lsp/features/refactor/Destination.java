package dev.scurry.lsp.features.refactor;

import static java.util.Objects.requireNonNull;

import dev.scurry.lsp.checks.source.Layout;
import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.NameTokens;
import dev.scurry.lsp.workspace.Index;
import dev.scurry.lsp.workspace.Mentions;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Function;
import dev.scurry.syntax.binding.LocalVariable;
import dev.scurry.syntax.traits.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where an extracted function can go, such that a call by its bare name keeps {@code this}.
 *
 * @param neighbour the statement or member that holds the fragment, before which the function goes
 * @param keyword what its declaration starts with, up to the name
 * @param separator what follows its closing brace
 */
record Destination(
    String title,
    Node neighbour,
    String keyword,
    String separator,
    boolean keepsBase,
    @Nullable Doubt doubt) {
  private static final Doubt ADDS_A_SLOT =
      new Doubt(
          "Adds a slot that 'this' must have",
          "Check that the function is called on its own object, and that no loop over that object minds a new slot.");

  static List<Destination> around(Project project, Fragment fragment) {
    List<Destination> found = new ArrayList<>();
    Node function = NamePaths.enclosingFunction(fragment.first());
    method(project, function).ifPresent(found::add);
    Node top = fragment.first();
    while (!top.hasParent(Kind.FILE)) {
      top = requireNonNull(top.parent());
    }
    if (fragment.document().dialect().has(Syntax.LOCAL_FUNCTIONS)) {
      found.add(new Destination("Extract function", top, "local function ", "", false, null));
    } else if (function.is(Kind.FILE) || (function.equals(top) && qualifier(top).isEmpty())) {
      found.add(new Destination("Extract function", top, "function ", "", false, null));
    }
    return found;
  }

  private static Optional<Destination> method(Project project, Node function) {
    String keyword = "function ";
    boolean isMember = function.is(Kind.METHOD) && !function.hasParent(Kind.INITIALIZER);
    if (function.is(Kind.FUNCTION_DECLARATION)
        && Layout.isInAList(function)
        && !qualifier(function).isEmpty()) {
      keyword += qualifier(function);
    } else if (!isMember) {
      return Optional.empty();
    }
    boolean isSure = !function.hasParent(Kind.TABLE) && isOnlyCalled(project, function);
    return Optional.of(
        new Destination(
            "Extract method",
            function,
            function.child(Kind.STATIC) == null ? keyword : "static " + keyword,
            function.hasParent(Kind.TABLE) ? "," : "",
            true,
            isSure ? null : ADDS_A_SLOT));
  }

  /** The {@code A::} of {@code function A::f()}. */
  private static String qualifier(Node function) {
    Node name = new Function(function).nameToken();
    Node keyword = function.child(Kind.FUNCTION);
    return (name == null || keyword == null)
        ? ""
        : function.tree().text().substring(keyword.end(), name.start()).strip();
  }

  /** A method that is passed around as a value may run with any {@code this}. */
  private static boolean isOnlyCalled(Project project, Node method) {
    Node name = new Function(method).nameToken();
    return name == null
        || project.find(Index.MENTIONS, name.text()).stream()
            .flatMap(document -> Mentions.tokens(document, name.text()).stream())
            .allMatch(
                token ->
                    NameTokens.declares(token) || Uses.isCalled(NamePaths.expressionOf(token)));
  }

  /** Whether a function there sees a local of the code that it came from. */
  boolean sees(LocalVariable variable) {
    return neighbour.tree().dialect().hasLexicalClosures()
        && variable.visibleFrom() <= neighbour.start()
        && neighbour.start() < variable.visibleTo();
  }
}
