/**
 * The Language Server Protocol. Only this package and those below it import lsp4j. Handlers turn
 * positions into offsets, ask a feature, and shape its answer to what the client said it supports.
 * No knowledge of Squirrel belongs here.
 */
package dev.scurry.lsp.protocol;
