/** The types of expressions, locals, elements and {@code this}, each at its place in the flow. */
package dev.scurry.lsp.types.values;
