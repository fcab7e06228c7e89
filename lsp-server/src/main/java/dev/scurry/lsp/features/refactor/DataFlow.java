package dev.scurry.lsp.features.refactor;

import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The locals that must pass between a fragment and its surroundings once it is a function.
 *
 * @param inputs those that it uses and will no longer see
 * @param outputs those that it declares or changes, and that are used afterwards
 */
record DataFlow(List<LocalVariable> inputs, List<LocalVariable> outputs) {
  /**
   * Empty if a copy of some local would not do.
   *
   * @param staysVisible the locals that the new function will see by itself
   */
  static Optional<DataFlow> of(Fragment fragment, Predicate<LocalVariable> staysVisible) {
    List<LocalVariable> inputs = new ArrayList<>();
    List<LocalVariable> outputs = new ArrayList<>();
    for (LocalVariable variable : fragment.document().bindings().variables()) {
      Span span = fragment.span();
      List<Node> uses = usesOf(variable, fragment);
      List<Node> inside = uses.stream().filter(fragment::contains).toList();
      boolean isOwn =
          variable.declaration().kind().isToken() && fragment.contains(variable.declaration());
      boolean isUsedAfter = uses.stream().anyMatch(use -> use.start() >= span.end());
      boolean isInput = !isOwn && !inside.isEmpty() && !staysVisible.test(variable);
      boolean isChanged = isInput && inside.stream().anyMatch(Uses::isWritten);
      boolean isOutput =
          (isOwn && isUsedAfter) || (isChanged && (isUsedAfter || repeats(fragment, variable)));
      if ((isInput || isOutput) && variable.isCaptured() && variable.isAssigned()) {
        return Optional.empty();
      }
      // An exception would leave before the new value is handed back.
      if (isChanged && isOutput && Uses.isTried(fragment.first())) {
        return Optional.empty();
      }
      if (isInput) {
        inputs.add(variable);
      }
      if (isOutput) {
        outputs.add(variable);
      }
    }
    return Optional.of(new DataFlow(inputs, outputs));
  }

  /** In Squirrel 2, listing a local as a function's free variable uses it too. */
  private static List<Node> usesOf(LocalVariable variable, Fragment fragment) {
    List<Node> uses = new ArrayList<>(variable.uses());
    if (!fragment.document().dialect().hasLexicalClosures()) {
      fragment.document().bindings().variables().stream()
          .filter(copy -> copy.source() == variable)
          .forEach(copy -> uses.add(copy.declaration()));
    }
    return uses;
  }

  /** Whether a loop may bring the variable's new value round to earlier code. */
  private static boolean repeats(Fragment fragment, LocalVariable variable) {
    for (Node node = fragment.first().parent(); node != null; node = node.parent()) {
      if (Exits.isLoop(node)
          && (node.is(Kind.FOR_STATEMENT) || variable.visibleFrom() <= node.start())) {
        return true;
      }
    }
    return false;
  }
}
