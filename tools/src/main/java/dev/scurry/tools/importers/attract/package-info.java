/** Imports Attract-Mode's API from its Sqrat bindings, its headers and its manual's headings. */
@NullMarked
package dev.scurry.tools.importers.attract;

import org.jspecify.annotations.NullMarked;
