/** Questions about source text that several checks and their fixes share. It knows no check. */
@NullMarked
package dev.scurry.lsp.checks.source;

import org.jspecify.annotations.NullMarked;
