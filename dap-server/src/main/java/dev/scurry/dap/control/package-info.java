/**
 * Stops and steps a program. The VM is touched only on the script's own thread: other threads post
 * their work to the {@link dev.scurry.dap.control.Mailbox}.
 */
package dev.scurry.dap.control;
