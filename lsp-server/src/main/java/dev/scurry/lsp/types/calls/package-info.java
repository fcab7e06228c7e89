/** What a call runs and returns, and the other way round, what a function is called with. */
package dev.scurry.lsp.types.calls;
