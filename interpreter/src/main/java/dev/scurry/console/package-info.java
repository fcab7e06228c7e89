/**
 * What the command line needs beyond the public API: a VM that has the process to itself, and the
 * evaluation behind a prompt. It is exported to the command line alone.
 */
package dev.scurry.console;
