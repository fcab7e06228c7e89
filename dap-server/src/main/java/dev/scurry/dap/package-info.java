/** Lets editors debug the scripts of a Java host. See {@link dev.scurry.dap.DebugServer}. */
package dev.scurry.dap;
