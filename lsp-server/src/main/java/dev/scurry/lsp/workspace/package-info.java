/**
 * Files, {@code scurry.json}, projects and their indexes. {@link
 * dev.scurry.lsp.workspace.Workspace} is the only mutable thing here; everything it hands out is
 * immutable. This package knows the parser, and nothing of types, checks or the protocol.
 */
package dev.scurry.lsp.workspace;
