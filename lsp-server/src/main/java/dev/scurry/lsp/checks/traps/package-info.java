/** Checks for code that Squirrel, or its C implementation, runs otherwise than it reads. */
@NullMarked
package dev.scurry.lsp.checks.traps;

import org.jspecify.annotations.NullMarked;
