/**
 * Checks that a name, a member or a script exists. Most names that nothing declares are the game's,
 * so these look for evidence that one is not.
 */
@NullMarked
package dev.scurry.lsp.checks.names;

import org.jspecify.annotations.NullMarked;
