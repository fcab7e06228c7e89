package dev.scurry.stdlib;

import dev.scurry.runtime.Instance;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import dev.scurry.vm.SqThread;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The files that one VM has open. In C, a file is closed the moment that a script drops it, and
 * Squirrel 2 has no other way. We learn of that late, so all files are flushed whenever anything
 * could look at one.
 */
final class OpenFiles {
  /** With this many open, it is time to find the dropped ones, well before the system's limit. */
  private static final int MIN_COLLECTION_THRESHOLD = 200;

  private final StandardLibrary library;
  private final Set<FileStream> open = new LinkedHashSet<>();
  private int collectionThreshold = MIN_COLLECTION_THRESHOLD;

  /** A failure that no script was there to catch. The next flush raises it. */
  private @Nullable ScriptError lostWrite;

  OpenFiles(StandardLibrary library) {
    this.library = library;
  }

  Path resolve(SqString name) throws IOException {
    return FileNames.resolve(library.host.workingDirectory(), name);
  }

  /** Opens a channel that the caller closes. */
  SeekableByteChannel open(SqThread thread, Path path, FileMode mode) throws IOException {
    if (open.size() >= collectionThreshold) {
      library.vm.collector.collect(thread);
      collectionThreshold = Math.max(MIN_COLLECTION_THRESHOLD, 2 * open.size());
    }
    flushAll();
    return library.host.open(path, mode.options());
  }

  /** Opens a file that stays open for as long as its owner lives, at most. */
  FileStream openFor(Instance owner, SqThread thread, SqString name, FileMode mode)
      throws IOException {
    FileStream file = new FileStream(name, open(thread, resolve(name), mode), mode);
    open.add(file);
    library.vm.collector.onRelease(owner, () -> release(file));
    return file;
  }

  void close(FileStream file) throws IOException {
    open.remove(file);
    file.close();
  }

  void flushAll() {
    for (FileStream file : open) {
      try {
        file.flush();
      } catch (IOException failure) {
        noteLoss(file, failure);
      }
    }
    ScriptError error = lostWrite;
    lostWrite = null;
    if (error != null) {
      throw error;
    }
  }

  private void release(FileStream file) {
    try {
      close(file);
    } catch (IOException failure) {
      noteLoss(file, failure);
    }
  }

  private void noteLoss(FileStream file, IOException failure) {
    String message = "cannot write to '" + file.name + "': " + failure.getMessage();
    lostWrite = new ScriptError(SqString.of(message), failure);
  }
}
