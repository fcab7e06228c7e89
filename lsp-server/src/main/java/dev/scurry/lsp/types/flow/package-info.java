/**
 * The control flow of one function, from its syntax alone: which assignments reach a place, and
 * which tests lie on the way. It knows nothing of types.
 */
package dev.scurry.lsp.types.flow;
