package dev.scurry.compiler;

import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.Names;
import dev.scurry.runtime.Numbers;
import dev.scurry.runtime.SqString;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.binding.Bindings;
import org.jspecify.annotations.Nullable;

/**
 * What the functions of one text share while they are compiled.
 *
 * @param dialect the VM's, which need not be the one that the text is written in
 */
record Unit(
    Chunk chunk,
    Bindings bindings,
    Dialect dialect,
    Numbers numbers,
    Names names,
    NamedConstants constants,
    boolean emitsLineEvents) {

  SqString name(String identifier) {
    return names.intern(SqString.of(identifier));
  }

  /** The value that an expression spells out, if it does. */
  @Nullable Object scalar(Expr expression) {
    return Scalars.valueOf(expression, numbers);
  }
}
