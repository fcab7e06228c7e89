/**
 * Binds names to variables, once for the compiler and the language server, and finds the errors
 * that need scopes. {@link dev.scurry.syntax.binding.Script} parses and binds in one call.
 */
@NullMarked
package dev.scurry.syntax.binding;

import org.jspecify.annotations.NullMarked;
