/**
 * The io and blob libraries. Files and the standard streams are reached through the {@code Host}.
 */
package dev.scurry.stdlib.io;
