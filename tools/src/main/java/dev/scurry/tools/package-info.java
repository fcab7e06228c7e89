/**
 * The {@code ./bench} command: benchmarks, and measurements over real projects, one class for each.
 * They run the product through {@code ./scurry} where they can. Nothing here is shipped.
 */
@NullMarked
package dev.scurry.tools;

import org.jspecify.annotations.NullMarked;
