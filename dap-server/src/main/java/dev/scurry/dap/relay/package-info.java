/**
 * Passes a session on to a program that serves the protocol itself: one of Scurry's, or a game that
 * embeds sqdbg. It works on plain JSON, so what it does not know goes through as it is.
 */
package dev.scurry.dap.relay;
