/**
 * Electric Imp's {@code @include}: finds the lines, and replaces each with its file's text. It
 * reads no file itself.
 */
@NullMarked
package dev.scurry.syntax.include;

import org.jspecify.annotations.NullMarked;
