/** The class {@code regexp}. It finds what the C engine finds, which never backtracks. */
package dev.scurry.stdlib.regexp;
