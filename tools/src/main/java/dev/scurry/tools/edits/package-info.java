/** Makes every edit that the language server offers in a program, and runs the result. */
package dev.scurry.tools.edits;
