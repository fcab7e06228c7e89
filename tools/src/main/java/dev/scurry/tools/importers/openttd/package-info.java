/** Reads OpenTTD's script headers, compatibility layer and settings. */
@NullMarked
package dev.scurry.tools.importers.openttd;

import org.jspecify.annotations.NullMarked;
