package dev.scurry.stdlib;

import dev.scurry.runtime.Closure;
import dev.scurry.runtime.ScriptError;
import dev.scurry.stdlib.io.StreamMethod;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.traits.Quirk;
import dev.scurry.vm.SqThread;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads a function as the source that it came from, so that the instruction set stays
 * free to change. This class holds the envelope, and {@link SavedSource} the contents. The format
 * is a promise to users: docs/language.md defines it.
 */
public final class SavedClosure {
  /** The zero keeps any tool from taking the file for source. */
  private static final byte[] TAG = {0, 'S', 'c', 'u', 'r', 'r', 'y', '\n'};

  private static final byte[] C_BYTECODE_TAG = {(byte) 0xFA, (byte) 0xFA};
  private static final int VERSION = 1;

  private SavedClosure() {}

  /**
   * The saved form of a closure. Its environment and its default arguments are not part of it.
   *
   * @throws ScriptError if the closure has free variables, or a constant that can't be saved
   */
  public static byte[] write(Closure closure) {
    if (closure.captured.length > 0) {
      throw new ScriptError(
          closure.prototype.chunk.dialect.has(Quirk.MISSPELT_MESSAGES)
              ? "a closure with free valiables bound it cannot be serialized"
              : "a closure with free variables bound cannot be serialized");
    }
    byte[] contents = SavedSource.encode(closure.prototype);
    return ByteBuffer.allocate(TAG.length + Short.BYTES + 2 * Integer.BYTES + contents.length)
        .put(TAG)
        .putShort((short) VERSION)
        .putInt(contents.length)
        .put(contents)
        .putInt(checksum(contents))
        .array();
  }

  /**
   * Reads one saved closure, and not a byte more.
   *
   * @throws ScriptError if the stream holds none that this VM can run
   */
  public static Closure read(SqThread thread, InputStream stream) {
    return SavedSource.decode(thread, readContents(stream));
  }

  /** The dialect that a saved closure needs, or null if the bytes are no intact one. */
  public static @Nullable Dialect dialectOf(byte[] bytes) {
    try {
      return isOne(bytes)
          ? SavedSource.readDialect(readContents(new ByteArrayInputStream(bytes)))
          : null;
    } catch (ScriptError damaged) {
      return null;
    }
  }

  /** Whether the bytes start as a saved closure does, however soon they end. */
  static boolean isOne(byte[] bytes) {
    int length = Math.min(bytes.length, TAG.length);
    return length > 1 && Arrays.equals(bytes, 0, length, TAG, 0, length);
  }

  static ScriptError damaged() {
    return new ScriptError("the saved closure is damaged");
  }

  private static ByteBuffer readContents(InputStream stream) {
    try {
      checkTag(stream.readNBytes(TAG.length));
      DataInputStream input = new DataInputStream(stream);
      int version = input.readUnsignedShort();
      if (version != VERSION) {
        throw new ScriptError(
            "the saved closure has format version " + version + "; this Scurry reads " + VERSION);
      }
      int length = input.readInt();
      if (length < 0) {
        throw damaged();
      }
      byte[] contents = input.readNBytes(length);
      if (input.readInt() != checksum(contents)) {
        throw damaged();
      }
      return ByteBuffer.wrap(contents);
    } catch (EOFException cutOff) {
      throw new ScriptError("the saved closure is cut off");
    } catch (IOException failure) {
      throw StreamMethod.ioError(failure);
    }
  }

  private static void checkTag(byte[] start) {
    if (Arrays.equals(Arrays.copyOf(start, C_BYTECODE_TAG.length), C_BYTECODE_TAG)) {
      throw new ScriptError(
          "this is bytecode from the C Squirrel compiler; Scurry needs the source file");
    }
    if (!Arrays.equals(start, 0, start.length, TAG, 0, start.length)) {
      throw new ScriptError("invalid stream");
    }
  }

  private static int checksum(byte[] contents) {
    CRC32 checksum = new CRC32();
    checksum.update(contents);
    return (int) checksum.getValue();
  }
}
