package dev.scurry.lsp.types;

/** What a declaration declares, as far as its syntax shows. */
public enum DeclarationKind {
  LOCAL,
  PARAMETER,
  /** A slot of {@code this} or the root table that holds no function or class. */
  GLOBAL,
  FIELD,
  FUNCTION,
  METHOD,
  CONSTRUCTOR,
  CLASS,
  ENUM,
  ENUM_MEMBER,
  CONSTANT
}
