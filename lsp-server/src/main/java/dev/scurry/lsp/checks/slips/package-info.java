/** Checks for slips that any language allows. They read only the syntax. */
@NullMarked
package dev.scurry.lsp.checks.slips;

import org.jspecify.annotations.NullMarked;
