/** Finds the places that spell a name, and which of them mean the same. */
package dev.scurry.lsp.features.names;
