/**
 * Imports the script APIs of Source engine games. Each reader turns one public source into an
 * {@code ImportedApi}; {@code SourceImporter} revises them with our listings, and writes what all
 * the games share once.
 */
@NullMarked
package dev.scurry.tools.importers.source;

import org.jspecify.annotations.NullMarked;
