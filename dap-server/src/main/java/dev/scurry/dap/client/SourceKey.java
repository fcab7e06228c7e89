package dev.scurry.dap.client;

import java.nio.file.Path;

/**
 * What makes two sources the same to a user, however often and by whatever path they are loaded.
 */
public sealed interface SourceKey {
  /** A file, by its real path. */
  record File(Path path) implements SourceKey {}

  /** Code that was compiled from a string. */
  record Text(String name, String text) implements SourceKey {}
}
