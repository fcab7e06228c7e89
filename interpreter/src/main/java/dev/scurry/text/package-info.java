/** Turns the bytes of a file into text and back, and offsets into lines. Depends on nothing. */
@NullMarked
package dev.scurry.text;

import org.jspecify.annotations.NullMarked;
