/** The default delegates: the methods that every value of a type has, in one enum for each. */
package dev.scurry.stdlib.delegates;
