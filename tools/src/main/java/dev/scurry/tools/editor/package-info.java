/** Times and stresses the language server, mostly by talking to it as an editor does. */
@NullMarked
package dev.scurry.tools.editor;

import org.jspecify.annotations.NullMarked;
