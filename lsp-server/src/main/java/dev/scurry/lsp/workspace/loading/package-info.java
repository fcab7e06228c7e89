/** How scripts load one another, and whose names each can see. */
@NullMarked
package dev.scurry.lsp.workspace.loading;

import org.jspecify.annotations.NullMarked;
