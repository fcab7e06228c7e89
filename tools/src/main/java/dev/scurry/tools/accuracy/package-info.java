/**
 * Measures how often Scurry is right on real projects: its checks, completions, compiler and
 * stand-ins.
 */
@NullMarked
package dev.scurry.tools.accuracy;

import org.jspecify.annotations.NullMarked;
