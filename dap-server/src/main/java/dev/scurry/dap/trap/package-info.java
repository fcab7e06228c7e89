/**
 * Decides, on the script's thread, whether an event of one VM hits any of the client's breakpoints.
 */
package dev.scurry.dap.trap;
