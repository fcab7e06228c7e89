/** Reads Simutrans's bindings, its logged signatures and the heads of its base scripts. */
@NullMarked
package dev.scurry.tools.importers.simutrans;

import org.jspecify.annotations.NullMarked;
