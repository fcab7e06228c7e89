/** The handlers of requests, by family, and the shapes that their answers share. */
package dev.scurry.lsp.protocol.requests;
