/**
 * The Language Server Protocol, and the only package that imports lsp4j. Handlers, grouped by
 * request family, turn positions into offsets, ask a feature, and shape its answer to what the
 * client said it supports. No knowledge of Squirrel belongs here.
 */
package dev.scurry.lsp.protocol;
