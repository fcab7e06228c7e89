package dev.scurry.lsp.checks.source;

import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.binding.LocalVariable;

/** Questions about a variable that its syntax answers. */
public final class Variables {
  private Variables() {}

  /** As in {@code local Msg = Msg}, which only makes a global quicker to reach. */
  public static boolean copiesASlot(LocalVariable variable) {
    if (variable.origin() == LocalVariable.Origin.FREE) {
      return variable.source() == null || copiesASlot(variable.source());
    }
    Node declarator = variable.declaration().parent();
    Node value = declarator == null ? null : declarator.lastChild();
    return value != null
        && (value.is(Kind.NAME) || value.is(Kind.ROOT_ACCESS))
        && NamePaths.name(value).equals(variable.name());
  }
}
