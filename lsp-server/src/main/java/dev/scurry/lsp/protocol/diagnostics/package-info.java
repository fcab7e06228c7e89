/** When files are checked, and how the editor is told of their problems. */
package dev.scurry.lsp.protocol.diagnostics;
