/**
 * Fuzz targets for Jazzer, which finds them by the method {@code fuzzerTestOneInput}. A target
 * fails by throwing or by hanging. docs/testing.md has the command.
 */
@NullMarked
package dev.scurry.tools.fuzz;

import org.jspecify.annotations.NullMarked;
