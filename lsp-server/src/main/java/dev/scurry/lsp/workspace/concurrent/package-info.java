/** Work in the background, and how it is called off. */
@NullMarked
package dev.scurry.lsp.workspace.concurrent;

import org.jspecify.annotations.NullMarked;
