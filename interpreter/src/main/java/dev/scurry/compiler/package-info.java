/**
 * Turns a bound syntax tree into register bytecode. It reads {@code syntax}, builds the prototypes
 * of {@code runtime}, and knows nothing of the VM that runs them.
 */
package dev.scurry.compiler;
