/** The declaration files in the jar: Squirrel's library and the platforms' APIs. */
@NullMarked
package dev.scurry.lsp.workspace.library;

import org.jspecify.annotations.NullMarked;
