package dev.scurry.lsp.types.declared;

import dev.scurry.lsp.types.Type;
import dev.scurry.syntax.Node;
import org.jspecify.annotations.Nullable;

/**
 * Where a written type is read, which gives {@code this} and its template variables their meaning.
 *
 * @param declaration the function or slot whose comment has the type
 * @param call the one call of that function that is in question, if any is
 */
public record TypeContext(Node declaration, @Nullable Node call, Type receiver) {
  public static TypeContext of(Node declaration) {
    return new TypeContext(declaration, null, Type.UNKNOWN);
  }
}
