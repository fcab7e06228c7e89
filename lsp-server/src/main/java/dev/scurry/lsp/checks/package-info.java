/**
 * Diagnostics, one class for each. {@link dev.scurry.lsp.checks.Checker} runs them for the editor
 * and for {@code scurry check} alike. A check that is unsure says nothing.
 */
package dev.scurry.lsp.checks;
