/**
 * Edits that rearrange code and keep its meaning. One that would change the meaning is not offered,
 * and one that might carries a {@link Doubt} for the user to settle.
 */
package dev.scurry.lsp.features.refactor;
