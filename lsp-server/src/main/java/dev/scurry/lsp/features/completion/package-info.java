/** What can be written at the cursor, and what choosing it inserts. */
package dev.scurry.lsp.features.completion;
