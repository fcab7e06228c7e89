/** Findings that point to no fault, and that editors show faintly. */
@NullMarked
package dev.scurry.lsp.checks.hints;

import org.jspecify.annotations.NullMarked;
