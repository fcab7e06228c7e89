/**
 * Reduces each file to facts about names: where one is declared, assigned, called or passed on. The
 * facts come from syntax alone, so an edit changes only those of the code that it touches.
 * Inference uses them to find the few places that are worth looking at.
 */
package dev.scurry.lsp.types.summary;
