/**
 * Typed views of the syntax tree. A view is a record around a node, made on demand.
 *
 * <p>Views work on broken code too: an absent expression is an {@link
 * dev.scurry.syntax.ast.Expr.Missing}, and an absent name is null. In a tree without errors, only
 * the parts that the grammar makes optional are null.
 */
@NullMarked
package dev.scurry.syntax.ast;

import org.jspecify.annotations.NullMarked;
