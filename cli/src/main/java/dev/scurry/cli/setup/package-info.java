/**
 * Decides the dialect and platform of a program, for {@code run}, {@code repl} and the debugger.
 */
package dev.scurry.cli.setup;
