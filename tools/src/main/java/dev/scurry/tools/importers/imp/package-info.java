/** Imports what is public of Electric Imp's API. */
@NullMarked
package dev.scurry.tools.importers.imp;

import org.jspecify.annotations.NullMarked;
