/**
 * The {@code scurry} command, one class per subcommand. It parses options and prints results; the
 * work is done by the interpreter and the two servers. Nothing depends on this package.
 */
package dev.scurry.cli;
