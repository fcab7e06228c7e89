/** Answers a client's requests, one class for each family of them, and launches or attaches. */
package dev.scurry.dap.session;
