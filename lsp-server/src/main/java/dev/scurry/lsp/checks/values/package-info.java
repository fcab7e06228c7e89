/** Checks of what is done with a value, which rely on complete answers from inference. */
@NullMarked
package dev.scurry.lsp.checks.values;

import org.jspecify.annotations.NullMarked;
