/** What doc comments and declaration files say. It is the only package that reads written types. */
package dev.scurry.lsp.types.declared;
