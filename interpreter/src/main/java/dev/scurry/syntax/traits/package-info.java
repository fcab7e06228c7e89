/**
 * The named ways in which one Squirrel differs from another, of which a {@link
 * dev.scurry.syntax.Dialect} is made. They lie this low so that every layer can ask for its own.
 */
@NullMarked
package dev.scurry.syntax.traits;

import org.jspecify.annotations.NullMarked;
