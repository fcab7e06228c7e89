/** Questions about source text and a project's habits that several checks and their fixes share. */
@NullMarked
package dev.scurry.lsp.checks.source;

import org.jspecify.annotations.NullMarked;
