/**
 * Steps back, by running the program again in a new VM as far as an earlier moment. The interpreter
 * repeats what the world answered, and this package what the user did.
 */
package dev.scurry.dap.past;
