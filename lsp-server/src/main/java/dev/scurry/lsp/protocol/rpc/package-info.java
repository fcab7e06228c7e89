/** JSON-RPC: reading and writing messages, and leading each to its handler. */
package dev.scurry.lsp.protocol.rpc;
