/** Writes values and errors for people to read. Nothing here runs script code. */
package dev.scurry.report;
