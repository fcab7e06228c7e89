/**
 * The one parser, for every dialect and every tool. Any text gives a lossless {@link
 * dev.scurry.syntax.SyntaxTree} and a list of errors, and an edit reuses what it did not touch.
 *
 * <p>Depends only on {@code text}. Valid code is parsed without lambdas, streams or regular
 * expressions, as their first use would slow every start.
 */
@NullMarked
package dev.scurry.syntax;

import org.jspecify.annotations.NullMarked;
