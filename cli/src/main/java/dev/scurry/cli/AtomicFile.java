package dev.scurry.cli;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Replaces a file's content so that a crash or a full disk leaves either the old or the new. */
final class AtomicFile {
  private AtomicFile() {}

  static void replace(Path file, byte[] content) throws IOException {
    // Write through a symbolic link, not over it.
    Path target = file.toRealPath();
    // Fails for a read-only file. Files.isWritable also says no where it can't ask the drive.
    Files.newByteChannel(target, WRITE).close();
    Path draft = target.resolveSibling(".scurry-" + ProcessHandle.current().pid() + ".tmp");
    // Starting from a copy keeps the owner, the permissions and the extended attributes.
    Files.copy(target, draft, COPY_ATTRIBUTES);
    try {
      Files.write(draft, content, TRUNCATE_EXISTING, SYNC);
      Files.move(draft, target, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
