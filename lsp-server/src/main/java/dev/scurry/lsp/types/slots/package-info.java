/** Which slots a value has, what they hold, and whether it may have others. */
package dev.scurry.lsp.types.slots;
