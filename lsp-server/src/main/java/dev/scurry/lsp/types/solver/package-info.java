/**
 * Runs inference: remembers answers, iterates cycles, keeps to a budget, and ties the rules of the
 * neighbouring packages together.
 */
package dev.scurry.lsp.types.solver;
