package dev.scurry.stdlib.io;

import dev.scurry.runtime.Instance;
import dev.scurry.runtime.SqClass;
import dev.scurry.stdlib.builtin.Installer;
import dev.scurry.syntax.traits.BuiltInChoice;
import org.jspecify.annotations.Nullable;

/** One VM's classes {@code stream}, {@code blob} and {@code file}, made when first needed. */
public final class StreamClasses {
  /** The type tags of the three classes. */
  enum Tag {
    STREAM,
    BLOB,
    FILE
  }

  private final Installer installer;
  private @Nullable SqClass stream;
  private @Nullable SqClass blob;
  private @Nullable SqClass file;

  public StreamClasses(Installer installer) {
    this.installer = installer;
  }

  SqClass blob() {
    if (blob == null) {
      blob = installer.newClass("blob.", stream(), Tag.BLOB, BlobMethod.values());
      blob.indexesBytes = true;
    }
    return blob;
  }

  SqClass file() {
    if (file == null) {
      file = installer.newClass("file.", stream(), Tag.FILE, FileMethod.values());
    }
    return file;
  }

  /** An instance around a stream that exists already. */
  static Instance wrap(SqClass type, Stream contents) {
    Instance instance = type.instantiate();
    instance.hostData = contents;
    return instance;
  }

  /** As in C, this class goes into the root table, wherever its subclasses go. */
  private SqClass stream() {
    if (stream == null) {
      stream = installer.newClass("stream.", null, Tag.STREAM, StreamMethod.values());
      BuiltInChoice choice = installer.vm.dialect.builtIns();
      if (choice.hasLibrary("blob") || choice.hasLibrary("io")) {
        installer.addValue(installer.vm.mainThread.root, "stream", stream);
      }
    }
    return stream;
  }
}
