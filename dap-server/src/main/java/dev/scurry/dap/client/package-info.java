/** Talking to one client: messages, output, and its way of naming files, lines and columns. */
package dev.scurry.dap.client;
