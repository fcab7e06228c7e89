/**
 * Rename. It edits what is certain, asks about what is probable, and refuses what would break. It
 * never edits a library or a platform's declarations.
 */
package dev.scurry.lsp.features.rename;
