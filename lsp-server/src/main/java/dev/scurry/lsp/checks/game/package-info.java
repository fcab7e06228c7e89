/** Checks against what a platform declares of its game. They name no game. */
@NullMarked
package dev.scurry.lsp.checks.game;

import org.jspecify.annotations.NullMarked;
