/**
 * What can be written at a place, the likeliest first. Where types say nothing it guesses from the
 * habits of the project, so only completion and suggestions may rely on it.
 */
package dev.scurry.lsp.types.offers;
