/** Stretches of a document, and what to put in their place. */
@NullMarked
package dev.scurry.lsp.workspace.text;

import org.jspecify.annotations.NullMarked;
