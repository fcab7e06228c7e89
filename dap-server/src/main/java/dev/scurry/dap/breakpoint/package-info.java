/**
 * What the client wants to stop at. It outlives a run of the program. Requests change it on the
 * thread that reads them, and the script's thread picks the changes up.
 */
package dev.scurry.dap.breakpoint;
