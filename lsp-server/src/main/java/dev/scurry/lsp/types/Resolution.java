package dev.scurry.lsp.types;

import java.util.List;

/**
 * What a name means.
 *
 * @param declarations all declarations of the variable or slot, the most telling first
 * @param isExact false if the receiver is unknown, and these are only slots of the same name
 * @param isGlobal whether it is a slot of the root table or a constant
 */
public record Resolution(List<Declaration> declarations, boolean isExact, boolean isGlobal) {
  static final Resolution NONE = new Resolution(List.of(), false, false);
}
