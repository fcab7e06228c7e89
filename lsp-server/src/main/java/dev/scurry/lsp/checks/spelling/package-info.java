/** How near two names are, and whether they differ by accident. It knows nothing of scripts. */
@NullMarked
package dev.scurry.lsp.checks.spelling;

import org.jspecify.annotations.NullMarked;
