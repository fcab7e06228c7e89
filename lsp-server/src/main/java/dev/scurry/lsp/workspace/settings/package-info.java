/** What {@code scurry.json} and the command line say of a project. */
@NullMarked
package dev.scurry.lsp.workspace.settings;

import org.jspecify.annotations.NullMarked;
