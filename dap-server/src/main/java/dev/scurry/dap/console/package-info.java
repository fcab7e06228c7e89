/**
 * Where a launched program's standard streams lead: to the debug console, or to a terminal of the
 * editor's.
 */
package dev.scurry.dap.console;
