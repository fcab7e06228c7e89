/** What the benchmarks share: the checkout, temporary folders and series of times. */
@NullMarked
package dev.scurry.tools.harness;

import org.jspecify.annotations.NullMarked;
