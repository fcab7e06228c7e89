package dev.scurry.stdlib.io;

import dev.scurry.runtime.Instance;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import dev.scurry.stdlib.FileNames;
import dev.scurry.stdlib.StandardLibrary;
import dev.scurry.vm.Holdings;
import dev.scurry.vm.SqThread;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The files that one VM has open. In C, a file is closed the moment that a script drops it, and
 * Squirrel 2 has no other way. We learn of that late, so before anything could look at a file, we
 * flush all except those that the script plainly still holds. Their bytes are not visible in C
 * either.
 */
public final class OpenFiles {
  /** With this many open, it is time to find the dropped ones, well before the system's limit. */
  private static final int MIN_COLLECTION_THRESHOLD = 200;

  private final StandardLibrary library;
  private final Set<FileStream> open = new LinkedHashSet<>();
  private int collectionThreshold = MIN_COLLECTION_THRESHOLD;

  /** Whether some file may have kept its bytes through the last open. */
  private boolean isHoldingBack;

  /** A failure that no script was there to catch. The next flush raises it. */
  private @Nullable ScriptError lostWrite;

  public OpenFiles(StandardLibrary library) {
    this.library = library;
  }

  public Path resolve(SqString name) throws IOException {
    return FileNames.resolve(library.host.workingDirectory(), name);
  }

  /** Opens a channel that the caller closes. */
  public SeekableByteChannel open(SqThread thread, Path path, FileMode mode) throws IOException {
    if (open.size() >= collectionThreshold) {
      library.vm.collector.collect(thread);
      collectionThreshold = Math.max(MIN_COLLECTION_THRESHOLD, 2 * open.size());
    }
    isHoldingBack = true;
    flushDropped(thread);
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

  /** Flushes the files that the last open had to leave alone, if the script has let go by now. */
  void flushDropped(SqThread thread) {
    if (!isHoldingBack) {
      return;
    }
    isHoldingBack = false;
    for (FileStream file : open) {
      if (file.hasUnwrittenBytes() && Holdings.callerHolds(thread, file)) {
        isHoldingBack = true;
      } else {
        flush(file);
      }
    }
    raiseLoss();
  }

  public void flushAll() {
    for (FileStream file : open) {
      flush(file);
    }
    raiseLoss();
  }

  private void flush(FileStream file) {
    try {
      file.flush();
    } catch (IOException failure) {
      noteLoss(file, failure);
    }
  }

  private void raiseLoss() {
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
