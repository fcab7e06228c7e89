/**
 * Imports what Battle Brothers' scripts show of the game: the engine's names from their use, and
 * the names that the scripts and MSU define. No code and no text is carried over.
 */
@NullMarked
package dev.scurry.tools.importers.brothers;

import org.jspecify.annotations.NullMarked;
