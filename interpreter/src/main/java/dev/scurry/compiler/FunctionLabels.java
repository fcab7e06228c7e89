package dev.scurry.compiler;

import dev.scurry.runtime.DebugInfo;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Function;
import org.jspecify.annotations.Nullable;

/** Names functions for stack traces, where {@code f <- function() {}} is best called {@code f}. */
final class FunctionLabels {
  private FunctionLabels() {}

  static String of(Function function) {
    Node name = function.nameToken();
    Node holder = function.node().parent();
    if (name == null && holder != null) {
      name = holder.is(Kind.ASSIGNMENT) ? lastName(holder.firstChild()) : declaredName(holder);
    }
    return name == null ? DebugInfo.ANONYMOUS : name.text();
  }

  private static @Nullable Node declaredName(Node holder) {
    return holder.is(Kind.SLOT) || holder.is(Kind.VARIABLE) ? holder.child(Kind.IDENTIFIER) : null;
  }

  private static @Nullable Node lastName(@Nullable Node target) {
    if (target == null || target.is(Kind.NAME)) {
      return target;
    }
    return target.is(Kind.CHAIN) ? lastName(target.lastChild()) : target.child(Kind.IDENTIFIER);
  }
}
