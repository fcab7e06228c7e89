/**
 * The editor at the other end: what it supports, what its user prefers, and how it counts
 * positions.
 */
package dev.scurry.lsp.protocol.client;
