/** The base, math and system libraries: plain functions in the root table. */
package dev.scurry.stdlib.globals;
