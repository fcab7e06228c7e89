/**
 * What the {@code ./bench import-*} commands share. Each reads a game's public sources into {@link
 * dev.scurry.tools.importers.Declaration}s, and lives in a package of its own below this one. Only
 * facts cross over: names, parameters, types and values. The words are ours, from {@link
 * dev.scurry.tools.importers.OwnDescriptions}.
 */
@NullMarked
package dev.scurry.tools.importers;

import org.jspecify.annotations.NullMarked;
