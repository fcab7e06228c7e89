/**
 * The formatter. It rewrites only the blanks between tokens and comments and never adds or removes
 * a line break between them, so a script keeps its meaning and its line numbers. It needs a syntax
 * tree and knows nothing of projects or the protocol.
 */
package dev.scurry.lsp.format;
