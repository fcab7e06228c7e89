/**
 * Infers what names mean and what values expressions have, across the files of a project. {@link
 * dev.scurry.lsp.types.Semantics} is the way in. Nothing is computed until it is asked for, and
 * every question has a budget, past which the answer is "unknown".
 */
package dev.scurry.lsp.types;
