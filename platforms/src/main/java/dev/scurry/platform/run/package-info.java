/**
 * Runs a program on its platform's stand-ins, for the command line and the debugger alike. The
 * language server never comes here.
 */
package dev.scurry.platform.run;
