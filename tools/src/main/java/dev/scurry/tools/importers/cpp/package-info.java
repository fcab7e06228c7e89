/** Just enough C++ to learn the values of a game's constants from its headers. */
@NullMarked
package dev.scurry.tools.importers.cpp;

import org.jspecify.annotations.NullMarked;
