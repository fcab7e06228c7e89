/** Times scripts, with and without the debugger. */
@NullMarked
package dev.scurry.tools.running;

import org.jspecify.annotations.NullMarked;
