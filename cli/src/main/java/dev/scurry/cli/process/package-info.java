/** The process itself: its standard output, its exit status and its locale. */
package dev.scurry.cli.process;
