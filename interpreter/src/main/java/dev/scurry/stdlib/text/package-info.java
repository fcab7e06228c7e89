/** The string library, and the reading and writing of numbers as C does it. */
package dev.scurry.stdlib.text;
