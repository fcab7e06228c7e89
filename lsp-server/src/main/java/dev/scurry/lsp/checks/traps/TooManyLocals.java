package dev.scurry.lsp.checks.traps;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.syntax.binding.FunctionScope;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A function with more locals in scope at once than the C compiler has registers for. */
public final class TooManyLocals implements Check {
  /** Of the 256 registers, {@code this} takes one, and the simplest call two. */
  private static final int MOST = 253;

  @Override
  public void run(Findings findings) {
    Map<FunctionScope, Deque<LocalVariable>> inScope = new HashMap<>();
    Set<FunctionScope> reported = new HashSet<>();
    List<LocalVariable> all = findings.document().bindings().variables();
    if (all.size() <= MOST) {
      return;
    }
    for (LocalVariable variable : all) {
      if (variable.origin() == LocalVariable.Origin.FREE) {
        continue;
      }
      Deque<LocalVariable> stack =
          inScope.computeIfAbsent(variable.function(), unused -> new ArrayDeque<>());
      while (!stack.isEmpty() && stack.getLast().visibleTo() < variable.visibleFrom()) {
        stack.removeLast();
      }
      stack.addLast(variable);
      if (stack.size() > MOST && reported.add(variable.function())) {
        findings.report(
            Code.TOO_MANY_LOCALS,
            variable.declaration(),
            "with more than %d locals in scope, the C compiler runs out of registers; keep some in a table"
                .formatted(MOST));
      }
    }
  }
}
