/** The prompt of {@code scurry repl}, on a terminal or a pipe. */
package dev.scurry.cli.repl;
